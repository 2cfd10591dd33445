"""The uncertainty that a procedure and a choice of equipment will give, before anything is measured."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from msgspec.structs import replace

from labcal.metrology import kinds
from labcal.metrology.characteristics import Characteristic
from labcal.metrology.engine import compute
from labcal.metrology.method import Method, Reporting, SwitchedOff
from labcal.metrology.observations import TESTS
from labcal.metrology.results import PointResult, Row
from labcal.metrology.terms import BUDGET_TERMS, LABELS, SCATTER_TERMS, item_needs, reference_needs
from labcal.metrology.units import from_base
from labcal.metrology.values import MetrologyError
from labcal.metrology.worksheet import Instrument, Point, Procedure, Reading, Series, Worksheet

_TESTED = {f"{side}_{test.aspect}" for test in TESTS.values() for side in ("reference", "item")}


@dataclass(frozen=True)
class Forecast:
    """`left_out` names the terms that only the session itself can supply."""

    nominal: float
    result: PointResult | None
    problems: tuple[str, ...] = ()
    left_out: tuple[str, ...] = ()

    @property
    def dominant(self) -> tuple[Row, float] | None:
        """The largest term, and its share of the variance."""
        if not self.result:
            return None
        return max(zip(self.result.rows, self.result.budget.shares, strict=True), key=lambda pair: pair[1])


def forecast(
    point: Point, *, item: Instrument | None, procedure: Procedure, reporting: Reporting, type_a: float | None
) -> Forecast:
    """`point` has equipment but no readings. Without an item it is a perfect one, as for a CMC.

    `type_a` is the standard uncertainty in K that the readings' scatter is expected to give.
    """
    left_out = [*_unsupplied(point, item, procedure.method), *(() if type_a else ["paired_scatter"])]
    ignored = [*left_out, *(() if type_a else SCATTER_TERMS)]
    if not item:
        ignored += [term for term in BUDGET_TERMS if term.startswith("item_") and term not in SCATTER_TERMS]
    method = _for_one_cycle(procedure.method, ignored, type_a, keep_item_terms=bool(item))
    item = item or Instrument(origin=procedure.origin, kind="digital")
    try:
        worksheet = Worksheet(
            item=item,
            procedures=(replace(procedure, method=method),),
            reporting=replace(reporting, fit=None, unit="°C"),
            points=(_perfectly_read(point, item),),
        )
    except MetrologyError as error:
        return Forecast(point.nominal, None, (str(error),))
    results = compute(worksheet)
    names = tuple(
        "Scatter of the readings" if term in SCATTER_TERMS else LABELS[term] for term in dict.fromkeys(left_out)
    )
    return Forecast(
        point.nominal, next(iter(results.points), None), tuple(each.message for each in results.problems), names
    )


def _unsupplied(point: Point, item: Instrument | None, method: Method) -> Iterator[str]:
    in_block = point.source.kind == "dry_block"
    holders = [
        (
            reference_needs(each.instrument.kind, wires=each.instrument.wires, in_dry_block=in_block),
            each.calibration.figures,
        )
        for each in point.references
    ]
    for needs, figures in [*holders, *([(item_needs(item.kind, wires=item.wires), item.figures)] if item else [])]:
        stated = {figure.term for figure in (*figures, *method.figures)}
        yield from (term for term in needs.required if term in _TESTED - stated and not method.is_off(term))


def _for_one_cycle(method: Method, ignored: Sequence[str], type_a: float | None, *, keep_item_terms: bool) -> Method:
    off = [SwitchedOff(term=term, reason="Not known in advance") for term in ignored]
    return replace(
        method,
        cycle="simultaneous",
        polarity_reversal=False,
        minimum_cycles=1,
        type_a="pooled" if type_a else "separate",
        pooled_deviation=type_a,
        pooled_dof=method.pooled_dof if method.type_a == "pooled" else max(1, method.minimum_cycles - 1),
        figures=tuple(each for each in method.figures if keep_item_terms or not each.term.startswith("item_")),
        switched_off=(*method.switched_off, *off),
    )


def _perfectly_read(point: Point, item: Instrument) -> Point:
    references = tuple(
        replace(each, series=_reading(each.series, each.instrument, each.calibration.characteristic, point.nominal))
        for each in point.references
    )
    channel = _reading(point.channels[0], item, item.characteristic, point.nominal)
    return replace(point, references=references, channels=(channel,))


def _reading(series: Series, instrument: Instrument, characteristic: Characteristic | None, nominal: float) -> Series:
    if instrument.kind in kinds.FIXED:
        return series
    signal = characteristic.signal(nominal) if characteristic else nominal
    ohms = series.readout.resistor.assigned_value if series.readout and series.readout.resistor else None
    value = signal / ohms if ohms else from_base(signal, instrument.unit)
    return replace(series, readings=(Reading(1, 1, False, repr(value)),))
