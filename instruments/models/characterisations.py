from collections.abc import Iterator

from django.core.exceptions import ValidationError
from django.db import models

from instruments.models.dated import DatedRecord
from instruments.models.instruments import Instrument
from instruments.models.suitability import range_problem
from labcal.core.errors import blaming
from labcal.core.models import StoredFile, ValueField
from labcal.core.models.validators import possible_temperature
from labcal.metrology.figures import Figure, require_terms
from labcal.metrology.studies import AnyRun
from labcal.metrology.terms import LABELS, SOURCE_TERMS
from labcal.metrology.units import number_text


class Characterisation(DatedRecord):
    """How stable and uniform a source is, in one configuration."""

    configuration = models.CharField(
        max_length=80,
        blank=True,
        help_text="The insert, fluid or block, such as “Silicone oil”. Leave it empty if there is only one.",
    )
    basis = models.CharField(max_length=200, help_text="Where the figures come from, such as “Maker's data sheet”.")
    range_lower = models.FloatField(
        "holds from (°C)", validators=[possible_temperature], help_text="Such as −30; 0 for an ice point."
    )
    range_upper = models.FloatField(
        "holds to (°C)", validators=[possible_temperature], help_text="Such as 150; 0 for an ice point."
    )
    figures: "ValueField[tuple[Figure, ...]]" = ValueField(tuple[Figure, ...], default=tuple, blank=True)
    runs: "ValueField[tuple[AnyRun, ...]]" = ValueField(tuple[AnyRun, ...], default=tuple, blank=True)
    # Ids, not a relation, so that they are frozen, audited and versioned with the rest.
    probe_ids: "ValueField[tuple[int, ...]]" = ValueField(tuple[int, ...], default=tuple, blank=True)

    class Meta(DatedRecord.Meta):
        pass

    def __str__(self) -> str:
        configuration = f" ({self.configuration})" if self.configuration else ""
        return f"Characterisation of {self.instrument}{configuration}, {self.measured_on}{self._version_suffix()}"

    def clean(self) -> None:
        if not self.instrument_id:
            return
        self.probe_ids = tuple(sorted(set(self.probe_ids)))
        with blaming("figures"):
            require_terms(self.figures, allowed=SOURCE_TERMS, holder="A characterisation")
        if problems := dict([*self._date_problems(), *self._problems()]):
            raise ValidationError(problems)

    @property
    def all_figures(self) -> tuple[Figure, ...]:
        derived = sorted((run.figure for run in self.runs), key=lambda each: (SOURCE_TERMS.index(each.term), each.span))
        return (*self.figures, *derived)

    @property
    def probes(self) -> list[Instrument]:
        return list(Instrument.objects.filter(pk__in=self.probe_ids).order_by("id"))

    @property
    def shortcomings(self) -> list[str]:
        return [f"At {number_text(run.set_point)} °C: {text}" for run in self.runs for text in run.shortcomings]

    @property
    def incompleteness(self) -> str:
        figures = self.all_figures
        if not figures:
            return "It has no figures yet. State them, or add the runs of a study."
        for term in dict.fromkeys(figure.term for figure in figures):
            ends = [end for figure in figures if figure.term == term for end in figure.span]
            if min(ends) > self.range_lower or max(ends) < self.range_upper:
                return (
                    f"“{LABELS[term]}” is not known at both ends of {self.range_text}. Add a run, or narrow the range."
                )
        return ""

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
        if not all(probe.is_standard for probe in self.probes) or len(self.probes) < len(set(self.probe_ids)):
            yield "probe_ids", "Each probe is one of the laboratory's standards."
        if StoredFile.objects.filter(pk__in=(files := {pk for run in self.runs for pk in run.logs})).count() < len(
            files
        ):
            yield "runs", "A run names a log file that is not stored."
        if any(figure.unit != "K" for figure in self.figures):
            yield "figures", "State a source's figures in K."
