"""An impact review's cause, put into one certificate after another and carried through working standards."""

from dataclasses import dataclass
from datetime import date

from msgspec.structs import replace

from certificates.models import Certificate, Impact, ImpactReview
from certificates.services.own_records import uncertainty_at
from instruments.models import CalibrationRecord
from instruments.services.equipment import Equipment
from labcal.metrology import impact
from labcal.metrology.drift import Offset
from labcal.metrology.engine import compute
from labcal.metrology.figures import Figure
from labcal.metrology.results import Results
from labcal.metrology.worksheet import Calibration, Source


@dataclass(frozen=True)
class _Carried:
    """What a working standard's recomputed certificate means for its record."""

    corrections: tuple[tuple[float, float], ...]
    grown: tuple[Figure, ...]
    problem: str


class Reviser:
    """Give it the certificates in the order of their issue."""

    def __init__(self, review: ImpactReview) -> None:
        self.review, self.equipment = review, Equipment()
        self.faulty = _faulty_records(review)
        self.corrected = review.record.latest_version if review.record else None
        self.worse = review.worse_study.all_figures if review.worse_study else ()
        self.issued_here = dict(
            CalibrationRecord.objects.exclude(certificate_id=None).values_list("pk", "certificate_id")
        )
        self.of_standards = set(self.issued_here.values())
        self._carried: dict[int, _Carried] = {}
        self._problems: list[str] = []

    @property
    def later_records(self) -> list[CalibrationRecord]:
        """Those whose drift was derived from what is mistyped."""
        record, corrected = self.review.record, self.corrected
        if not record or not corrected or replace(corrected.entry, origin=record.origin) == record.entry:
            return []
        later = record.instrument.calibrationrecords.filter(unit=record.unit, measured_on__gt=record.measured_on)
        return list(later.filter(approved_at__lt=corrected.approved_at))

    def impact_on(self, certificate: Certificate, level: int) -> Impact:
        self._problems = []
        again = compute(impact.revised(certificate.worksheet, calibration=self._calibration, source=self._source))
        shifts = tuple(impact.shifts(certificate.results, again))
        problem = " ".join(dict.fromkeys([*self._problems, *(each.message for each in again.problems)]))
        if certificate.pk in self.of_standards:
            self._carried[certificate.pk] = _Carried(
                impact.carried_corrections(shifts),
                _grown(certificate.results, again),
                problem and f"It rests on {certificate}, which no longer follows from the records.",
            )
        return Impact(
            review=self.review,
            certificate=certificate,
            level=level,
            shifts=shifts,
            largest_share=max((each.share for each in shifts), default=0.0),
            changes_verdict=any(each.changes_verdict for each in shifts),
            problem=problem,
        )

    def _calibration(self, calibration: Calibration, on: date) -> Calibration:
        review, pk = self.review, calibration.origin.id
        offsets = []
        if self.corrected and self._is_in_period(on):
            calibration = self._without_mistake(calibration, self.corrected, on)
        if pk in self.faulty and review.since and review.until and self._is_in_period(on):
            share = impact.grown_share(on, review.since, review.until) if review.growth == "linear" else 1.0
            offsets.append(
                Offset(points=tuple((at, -error * share) for at, error in review.found_errors), is_whole_drift=True)
            )
        if carried := self._carried.get(self.issued_here.get(pk) or 0):
            offsets += [Offset(points=carried.corrections)] if carried.corrections else []
            # Where two figures hold, the larger counts.
            calibration = replace(calibration, figures=(*calibration.figures, *carried.grown))
            self._problems += [carried.problem] if carried.problem else []
        return replace(calibration, offsets=tuple(offsets))

    def _without_mistake(self, calibration: Calibration, corrected: CalibrationRecord, on: date) -> Calibration:
        mistyped, history = self.review.record_id, calibration.history
        if calibration.origin.id == mistyped:
            if not corrected.measured_on <= on <= corrected.valid_until:
                self._problems.append(f"{corrected} was not valid on {on}.")
            return self.equipment.calibration(corrected, on)
        if not history:
            return calibration
        entries = [corrected.entry if each.origin.id == mistyped else each for each in history.entries]
        entries.sort(key=lambda each: each.measured_on)
        return replace(calibration, history=replace(history, entries=tuple(entries)))

    def _source(self, source: Source, on: date) -> Source:
        is_affected = (
            source.characterisation and source.characterisation.id == self.review.study_id and self._is_in_period(on)
        )
        return replace(source, figures=self.worse) if self.worse and is_affected else source

    def _is_in_period(self, on: date) -> bool:
        return (self.review.since or date.min) <= on <= (self.review.until or date.max)


def _faulty_records(review: ImpactReview) -> set[int]:
    """A record from the period's last day is the one that found the error, and already corrects for it."""
    if not review.standard:
        return set()
    records = review.standard.calibrationrecords.filter(unit=review.unit)
    if review.until and review.since != review.until:
        records = records.exclude(measured_on=review.until)
    return set(records.values_list("pk", flat=True))


def _grown(stated: Results, found: Results) -> tuple[Figure, ...]:
    """The uncertainties, as an amendment would print them, of those points of its record whose U has grown."""
    stage = stated.points[-1].stage
    before = {point.origin: point.expanded_uncertainty for point in stated.points if point.stage == stage}
    return tuple(
        uncertainty_at(point)
        for point in found.points
        if point.origin in before and point.expanded_uncertainty > before[point.origin] * (1 + 1e-6)
    )
