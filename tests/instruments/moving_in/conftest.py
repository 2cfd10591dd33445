import pytest

from instruments.services.moving_in import imports
from labcal.core.services import jobs, writing


class Mover:
    """A technician who imports sheets, and waits for the background work."""

    def __init__(self, lab):
        self.actor = lab.technician

    def read(self, holds, content, **settings):
        content = content.encode() if isinstance(content, str) else content
        found = self.finished(imports.start(actor=self.actor, holds=holds, name="sheet.csv", content=content))
        return self.adjust(found, **settings) if settings else found

    def adjust(self, found, **settings):
        for name, value in settings.items():
            setattr(found, name, value)
        return self.finished(imports.adjust(actor=self.actor, found=found))

    def confirm(self, found):
        return self.finished(imports.confirm(actor=self.actor, found=found))

    def bring(self, holds, content, **settings):
        found = self.read(holds, content, **settings)
        assert found.status == "ready", (
            found.open_questions,
            [row for row in found.preview.rows if row.fate == "refused"],
        )
        found = self.confirm(found)
        assert found.status == "done", found.preview
        return found

    def fates(self, found):
        return [row.fate for row in found.preview.rows]

    def refusals(self, found):
        return {row.lines: " ".join(row.details) for row in found.preview.rows if row.fate == "refused"}

    def finished(self, found):
        jobs.run_queued()
        assert jobs.latest(imports.TASK, found).error == ""
        return writing.stored(found)


@pytest.fixture
def mover(lab):
    return Mover(lab)
