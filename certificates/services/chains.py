"""Upward traceability: the chain to the SI as it stood on a date of measurement, and its gaps."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from datetime import date

from certificates.content import Use
from certificates.models import Certificate
from certificates.services.facts import records_used
from instruments.models import CalibrationRecord, Characterisation, Doubt, Instrument
from instruments.services.equipment import Equipment
from labcal.metrology.figures import Figure, figure_for
from labcal.metrology.origins import Origin
from labcal.metrology.stating import divisor
from labcal.metrology.units import number_text
from labcal.metrology.worksheet import Point

# Printed uncertainties are rounded, so a link may be this little below the one above it.
_ROUNDING_ALLOWANCE = 0.95


@dataclass(frozen=True)
class Gap:
    """`kind` is lapsed, unaccredited, no_scan, loop, uncertainty, untraced or doubt."""

    kind: str
    message: str
    origin: Origin


@dataclass
class Link:
    """A piece of equipment with the record that it was used under; without a record, there was none to use."""

    use: str
    instrument: Instrument
    record: CalibrationRecord | Characterisation | None
    used_on: list[date]
    nominals: list[float]
    above: list["Link"] = field(default_factory=list)
    gaps: list[Gap] = field(default_factory=list)

    @property
    def calibration(self) -> CalibrationRecord | None:
        return self.record if isinstance(self.record, CalibrationRecord) else None

    @property
    def is_realisation(self) -> bool:
        """An ice point needs no certificate: it is as good as the method by which it is made."""
        return self.instrument.kind == "ice_point"

    @property
    def reaches_si(self) -> bool:
        record = self.calibration
        return bool(record and not record.certificate_id and (record.accreditation or self.is_realisation))

    @property
    def uncertainty(self) -> str:
        """As its certificate states it, where it was used."""
        figures = [figure for at in self.nominals if (figure := _stated_at(self.calibration, at))]
        stated = figures if self.use in ("reference", "probe") and figures else _stated(self.calibration)
        largest = max(stated, key=_standard, default=None)
        if not largest:
            return ""
        meaning = {"standard": "u = {}", "half_width": "± {}", "full_width": "width {}"}
        return meaning.get(largest.stated_as, f"U = {{}} (k = {number_text(largest.coverage_factor or 0)})").format(
            largest.describe_value()
        )

    def walk(self) -> Iterator["Link"]:
        yield self
        for link in self.above:
            yield from link.walk()


@dataclass(frozen=True)
class _Path:
    """The instruments below a link, and whether it was reached through a study's probe."""

    instruments: tuple[int, ...] = ()
    is_of_a_probe: bool = False


@dataclass
class Tracer:
    """Reads each record and certificate once."""

    equipment: Equipment = field(default_factory=Equipment)
    _records: dict[Origin, CalibrationRecord | Characterisation] = field(default_factory=dict)
    _certificates: dict[int, Certificate] = field(default_factory=dict)
    _doubts: list[Doubt] = field(
        default_factory=lambda: list(Doubt.objects.filter(decided_at=None).select_related("instrument"))
    )

    def of_points(self, points: Sequence[Point], item_id: int, below: _Path | None = None) -> list[Link]:
        served: dict[tuple[Use, Origin], list[Point]] = defaultdict(list)
        for point in points:
            for use, origin in dict.fromkeys(records_used(point)):
                served[use, origin].append(point)
        links, below = [], below or _Path()
        for (use, origin), at in served.items():
            record = self._record(origin)
            days, nominals = sorted({point.measured_on for point in at}), sorted({point.nominal for point in at})
            links.append(
                self._traced(
                    Link(use, record.instrument, record, days, nominals),
                    replace(below, instruments=(*below.instruments, item_id)),
                )
            )
        return links

    def of_instrument(self, instrument: Instrument, on: date) -> list[Link]:
        """A standard's records, one for each quantity, and a source's characterisations, as they held on this date."""
        links = self._standard_on(instrument, on, "reference", _Path()) if instrument.is_standard else []
        studies = [study for study in self.equipment.studies(instrument) if study.measured_on <= on]
        latest = {study.configuration: study for study in reversed(studies)}
        for study in latest.values() or ([None] if instrument.is_source else []):
            links.append(self._traced(Link("source", instrument, study, [on], []), _Path()))
        return links

    def _standard_on(self, standard: Instrument, on: date, use: str, below: _Path) -> list[Link]:
        latest = {
            record.unit: record for record in reversed(self.equipment.history(standard)) if record.measured_on <= on
        }
        return [self._traced(Link(use, standard, record, [on], []), below) for record in latest.values() or [None]]

    def _traced(self, link: Link, below: _Path) -> Link:
        record, instrument = link.record, link.instrument
        link.gaps += [*_lapses(link), *self._doubted(link)]
        if isinstance(record, Characterisation):
            # A probe measures only differences: it may have been calibrated in this source, whose earlier study is
            # not followed further.
            for probe in [] if below.is_of_a_probe else record.probes:
                link.above += self._standard_on(probe, record.measured_on, "probe", _Path(is_of_a_probe=True))
            if record.runs and not record.probe_ids:
                link.gaps.append(
                    Gap("untraced", f"{record} does not name the probes that it was measured with.", record.origin)
                )
        elif record and instrument.pk in below.instruments:
            link.gaps.append(
                Gap("loop", f"{instrument} is traced through itself, so its chain runs in a loop.", record.origin)
            )
        elif record and record.certificate_id:
            certificate = self._certificate(record.certificate_id)
            link.above = self.of_points(certificate.worksheet.points, instrument.pk, below)
            link.gaps += _too_small(link, record)
        elif record and not link.is_realisation:
            link.gaps += _unsupported(record)
        return link

    def _doubted(self, link: Link) -> Iterator[Gap]:
        for doubt in self._doubts:
            if doubt.instrument_id == link.instrument.pk and any(
                doubt.last_good_on <= day <= doubt.found_on for day in link.used_on
            ):
                yield Gap(
                    "doubt", f"{doubt.finding} A quality manager must decide on the work of that period.", doubt.origin
                )

    def _record(self, origin: Origin) -> CalibrationRecord | Characterisation:
        if origin not in self._records:
            records = CalibrationRecord.objects if origin.type == "calibrationrecord" else Characterisation.objects
            self._records[origin] = records.select_related("instrument").get(pk=origin.id)
        return self._records[origin]

    def _certificate(self, pk: int) -> Certificate:
        if pk not in self._certificates:
            self._certificates[pk] = Certificate.objects.defer("results_text").get(pk=pk)
        return self._certificates[pk]


def gaps_of(links: Sequence[Link]) -> list[Gap]:
    return list(dict.fromkeys(gap for first in links for link in first.walk() for gap in link.gaps))


def certificate_chain(certificate: Certificate, point_id: int | None = None) -> tuple[list[Link], list[Gap]]:
    worksheet = certificate.worksheet
    points = [point for point in worksheet.points if point_id in (None, point.origin.id)]
    links = Tracer().of_points(points, worksheet.item.origin.id)
    stated = {
        point.nominal: point.expanded_uncertainty / point.budget.coverage_factor for point in certificate.results.points
    }
    claims = [(at, stated[at]) for at in sorted({point.nominal for point in points})]
    return links, [*_below_its_reference(claims, links, str(certificate), certificate.origin), *gaps_of(links)]


def laboratory_gaps(today: date) -> list[Gap]:
    tracer, own = Tracer(), Instrument.objects.filter(customer=None).exclude(status=Instrument.Status.RETIRED)
    return gaps_of(
        [link for instrument in own.order_by("asset_number") for link in tracer.of_instrument(instrument, today)]
    )


def _lapses(link: Link) -> Iterator[Gap]:
    if not link.record:
        what = "characterisation" if link.use == "source" else "calibration record"
        yield Gap("lapsed", f"{link.instrument} had no approved {what} on {link.used_on[0]}.", link.instrument.origin)
        return
    record = link.record.latest_version
    if record.status == record.Status.RETIRED:
        yield Gap("lapsed", f"{record} has since been retired.", record.origin)
    elif record.valid_until < link.used_on[-1]:
        yield Gap("lapsed", f"{record} expired on {record.valid_until}, before {link.used_on[-1]}.", record.origin)


def _unsupported(used: CalibrationRecord) -> Iterator[Gap]:
    record = used.latest_version
    if not record.accreditation:
        yield Gap("unaccredited", f"{record} names no accreditation of its issuer, {record.issuer}.", record.origin)
    if not record.scan_id:
        yield Gap("no_scan", f"{record} has no scan of its certificate.", record.origin)


def _too_small(link: Link, record: CalibrationRecord) -> Iterator[Gap]:
    served = sorted({at for above in link.above for at in above.nominals})
    claims = [(at, _standard(figure, at)) for at in served if (figure := _stated_at(record, at))]
    return _below_its_reference(claims, link.above, str(record), record.origin)


def _below_its_reference(
    claims: list[tuple[float, float]], above: list[Link], name: str, origin: Origin
) -> Iterator[Gap]:
    """Against the references' records as they have since been corrected. The mean of two can be √2 better."""
    for at, claimed in claims:
        references = [
            link.calibration.latest_version
            for link in above
            if link.use == "reference" and link.calibration and at in link.nominals
        ]
        sizes = [_standard(figure, at) for record in references if (figure := _stated_at(record, at))]
        if sizes and claimed < _ROUNDING_ALLOWANCE * (least := min(sizes) / len(sizes) ** 0.5):
            numbers = (
                f"{number_text(claimed, 2)} K at {number_text(at)} °C, but the link above allows no less than "
                f"{number_text(least, 2)} K"
            )
            yield Gap("uncertainty", f"{name} claims a standard uncertainty of {numbers}.", origin)
            return


def _stated(record: CalibrationRecord | None) -> list[Figure]:
    return [figure for figure in (record.figures if record else ()) if figure.term.endswith("_calibration")]


def _stated_at(record: CalibrationRecord | None, at: float) -> Figure | None:
    in_kelvin = [figure for figure in _stated(record) if figure.unit == "K"]
    return figure_for(in_kelvin, at=at, margin=record.allowed_margin if record else 0, size=_standard)


def _standard(figure: Figure, at: float = 0.0) -> float:
    return figure.stated(temperature=at) / divisor(figure.stated_as, figure.shape, figure.coverage_factor)
