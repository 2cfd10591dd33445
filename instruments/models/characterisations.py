from collections.abc import Iterator

from django.core.exceptions import ValidationError
from django.db import models

from instruments.models.dated import DatedRecord
from instruments.models.suitability import range_problem
from labcal.core.errors import blaming
from labcal.core.models import ValueField
from labcal.core.models.validators import possible_temperature
from labcal.metrology.figures import Figure, require_terms
from labcal.metrology.terms import SOURCE_TERMS
from labcal.metrology.units import number_text


class Characterisation(DatedRecord):
    """How stable and uniform a source is, in one configuration."""

    configuration = models.CharField(
        max_length=80,
        blank=True,
        help_text="The insert, fluid or block, such as “Silicone oil”. Leave it empty if there is only one.",
    )
    basis = models.CharField(max_length=200, help_text="Where the figures come from, such as “Maker's data sheet”.")
    range_lower = models.FloatField("holds from (°C)", validators=[possible_temperature])
    range_upper = models.FloatField("holds to (°C)", validators=[possible_temperature])
    figures: "ValueField[tuple[Figure, ...]]" = ValueField(tuple[Figure, ...], default=tuple, blank=True)

    class Meta(DatedRecord.Meta):
        pass

    def __str__(self) -> str:
        configuration = f" ({self.configuration})" if self.configuration else ""
        return f"Characterisation of {self.instrument}{configuration}, {self.measured_on}{self._version_suffix()}"

    def clean(self) -> None:
        if not self.instrument_id:
            return
        with blaming("figures"):
            require_terms(self.figures, allowed=SOURCE_TERMS, holder="A characterisation")
        if problems := dict([*self._date_problems(), *self._problems()]):
            raise ValidationError(problems)

    @property
    def range_text(self) -> str:
        return " to ".join(dict.fromkeys(map(number_text, (self.range_lower, self.range_upper)))) + " °C"

    def covers(self, temperature: float) -> bool:
        return self.range_lower <= temperature <= self.range_upper

    def _problems(self) -> Iterator[tuple[str, str]]:
        if not self.instrument.can_be_source:
            yield "instrument", f"{self.instrument} is not a bath, block, furnace, chamber or fixed point."
        if None not in (self.range_lower, self.range_upper) and (
            text := range_problem(self.range_lower, self.range_upper)
        ):
            yield "range_upper", text
        if not self.figures:
            yield "figures", "Give at least its stability and uniformity."
        if any(figure.unit != "K" for figure in self.figures):
            yield "figures", "State a source's figures in K."
