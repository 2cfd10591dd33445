from dataclasses import dataclass
from datetime import date, timedelta

from instruments.models import CalibrationRecord, Characterisation, Instrument

NOTICE = timedelta(days=45)


@dataclass(frozen=True)
class Due:
    instrument: Instrument
    what: str
    valid_until: date
    is_expired: bool

    @property
    def text(self) -> str:
        return f"Its {self.what} {'expired on' if self.is_expired else 'is valid until'} {self.valid_until}."


def due_soon(today: date) -> list[Due]:
    """The laboratory's equipment whose last record ends within the notice, or has ended; the most urgent first."""
    found = []
    for model, part, what in (
        (CalibrationRecord, "unit", "calibration"),
        (Characterisation, "configuration", "characterisation"),
    ):
        records = model._default_manager.filter(status="approved", instrument__customer=None).exclude(
            instrument__status="retired"
        )
        # The latest record is the one in force, even where an earlier one would have lasted longer.
        dated = records.order_by("measured_on", "id").values_list("instrument", part, "valid_until")
        ends = {(pk, variant): end for pk, variant, end in dated}
        found += [
            (end, pk, f"{what} ({variant})" if variant else what)
            for (pk, variant), end in ends.items()
            if end <= today + NOTICE
        ]
    instruments = Instrument.objects.in_bulk({pk for _, pk, _ in found})
    return [Due(instruments[pk], what, end, end < today) for end, pk, what in sorted(found)]
