"""The runs of a characterisation that is still a draft."""

from instruments.models import Characterisation
from labcal.core.errors import ConflictError
from labcal.core.models import User
from labcal.core.roles import Right
from labcal.core.services import approvals, writing
from labcal.metrology.studies import AnyRun


def put_run(
    *, actor: User, study: Characterisation, run: AnyRun | None, replacing: AnyRun | None = None
) -> Characterisation:
    """Add a run, replace one, or with None remove it."""
    with writing.acting(actor, Right.WORK):
        study = writing.stored(study)
        if not study.is_draft:
            raise ConflictError(f"{study} is {study.status}. Make a new version to change its runs.")
        if replacing and replacing not in study.runs:
            raise ConflictError("Somebody else has changed this run meanwhile. Open the study again.")
        place = study.runs.index(replacing) if replacing else len(study.runs)
        study.runs = (*study.runs[:place], *([run] if run else []), *study.runs[place + 1 :])
        return approvals.save_draft(actor=actor, record=study)
