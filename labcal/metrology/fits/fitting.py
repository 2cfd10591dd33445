"""A fit, and the uncertainty that its points give the curve."""

import math
from decimal import Decimal

import numpy as np

from labcal.metrology.characteristics import Characteristic, corrections
from labcal.metrology.characteristics.branches import Floats
from labcal.metrology.characteristics.curve import Numbers, Span, finite_numbers, first_outside, span_text
from labcal.metrology.fits.its90 import Its90Model
from labcal.metrology.fits.least_squares import Solution, distinct_count
from labcal.metrology.fits.models import (
    CallendarVanDusenModel,
    CorrectionPolynomialModel,
    SteinhartHartModel,
    ThermocoupleModel,
)
from labcal.metrology.units import number_text
from labcal.metrology.values import MetrologyError, Value

FitModel = CallendarVanDusenModel | Its90Model | SteinhartHartModel | ThermocoupleModel | CorrectionPolynomialModel

MOST_POINTS = 2000
MOST_ROWS = 2500

_LARGEST_SIGNAL = 1e12
_LARGEST_UNCERTAINTY = 1000.0
_SMALLEST_STEP = 0.001


class Fit(Value, frozen=True, kw_only=True):
    """A characteristic with the points that made it.

    A residual is the point's temperature minus the one that the characteristic gives for its signal, in K.
    `residual_deviation` is √(Σ residual² / `spare_points`), or None without spare points.
    """

    characteristic: Characteristic
    residuals: tuple[float, ...]
    spare_points: int
    residual_deviation: float | None
    notes: tuple[str, ...]
    model: FitModel
    temperatures: tuple[float, ...]
    signals: tuple[float, ...]
    independent: tuple[float, ...]
    common: tuple[float, ...]


class CurveRow(Value, frozen=True, kw_only=True):
    """`slope` is signal per kelvin, and `standard_uncertainty` is in K."""

    temperature: float
    signal: float
    slope: float
    standard_uncertainty: float


def fit(
    model: FitModel,
    temperatures: Numbers,
    signals: Numbers,
    *,
    independent: Numbers | None = None,
    common: Numbers | None = None,
) -> Fit:
    """Least squares in kelvin, with all points weighted equally.

    `independent` (type A) and `common` (type B) are each point's standard uncertainties in K. They enter the
    curve's uncertainty, and leave its coefficients alone.
    """
    t, s = _checked_points(temperatures, signals)
    type_a, type_b = _uncertainties(independent, len(t), "independent"), _uncertainties(common, len(t), "common")
    solution = _solved(model, t, s)
    spare = len(t) - solution.parameters
    return Fit(
        characteristic=solution.characteristic,
        residuals=tuple(solution.residuals.tolist()),
        spare_points=spare,
        residual_deviation=math.hypot(*solution.residuals) / math.sqrt(spare) if spare else None,
        notes=solution.notes + _evidence_notes(t, solution.parameters),
        model=model,
        temperatures=tuple(t.tolist()),
        signals=tuple(s.tolist()),
        independent=type_a,
        common=type_b,
    )


def curve_uncertainties(fit: Fit, temperatures: Numbers) -> Floats:
    """The standard uncertainty of the curve, in K (JCGM 100, H.3.4). Beyond the fit's range it is extrapolated.

    Each point's independent part is the larger of its type A uncertainty and the residual deviation, since both
    measure the same scatter. The common parts are fully correlated, and are never less than the points' own.
    """
    t = finite_numbers(temperatures, "temperatures")
    if not any(fit.independent + fit.common) and fit.residual_deviation is None:
        raise MetrologyError(
            "The curve's uncertainty is unknown: there are no spare points, and the points have no uncertainties. "
            "Give their uncertainties, or add points."
        )
    points, common = np.array(fit.temperatures), np.array(fit.common)
    with np.errstate(all="ignore"):
        influence = _solved(fit.model, points, np.array(fit.signals)).influence(t)
        scatter = np.linalg.norm(influence * np.maximum(fit.independent, fit.residual_deviation or 0.0), axis=1)
        order = np.argsort(points)
        shared = np.maximum(np.abs(influence @ common), np.interp(t, points[order], common[order]))
    return finite_numbers(np.hypot(scatter, shared), "uncertainties")


def curve_table(fit: Fit, *, step: float) -> tuple[CurveRow, ...]:
    """Rows at the multiples of `step` K inside the fit's range, and at its ends where no multiple is near."""
    curve = fit.characteristic
    t = _table_temperatures(curve.range or (min(fit.temperatures), max(fit.temperatures)), step)
    columns = (curve.signals(t).tolist(), curve.slopes(t).tolist(), curve_uncertainties(fit, t).tolist())
    return tuple(
        CurveRow(temperature=temperature, signal=signal, slope=slope, standard_uncertainty=uncertainty)
        for temperature, signal, slope, uncertainty in zip(t, *columns, strict=True)
    )


def _solved(model: FitModel, temperatures: Floats, signals: Floats) -> Solution:
    # Wild points overflow on the way; what is not finite is refused where it would be used.
    with np.errstate(all="ignore"):
        return model.solve(temperatures, signals)


def _checked_points(temperatures: Numbers, signals: Numbers) -> tuple[Floats, Floats]:
    t, s = finite_numbers(temperatures, "temperatures"), finite_numbers(signals, "signals")
    if len(t) != len(s):
        raise MetrologyError(
            f"The temperatures number {len(t)} and the signals {len(s)}. Give one signal for each temperature.",
            field="signals",
        )
    if not 1 <= len(t) <= MOST_POINTS:
        raise MetrologyError(f"There are {len(t)} points. Give 1 to {MOST_POINTS}.", field="temperatures")
    if (stray := first_outside(t, corrections.RANGE)) is not None:
        raise MetrologyError(
            f"The point at {number_text(stray)} °C is outside {span_text(corrections.RANGE)}. Check it and its unit.",
            field="temperatures",
        )
    if (stray := first_outside(s, (-_LARGEST_SIGNAL, _LARGEST_SIGNAL))) is not None:
        raise MetrologyError(f"A signal of {number_text(stray)} is too large to fit. Check its unit.", field="signals")
    return t, s


def _uncertainties(given: Numbers | None, count: int, field: str) -> tuple[float, ...]:
    values = np.zeros(count) if given is None else finite_numbers(given, field)
    if len(values) != count:
        raise MetrologyError(
            f"The points number {count} and their {field} uncertainties {len(values)}. Give one for each point.",
            field=field,
        )
    if (stray := first_outside(values, (0.0, _LARGEST_UNCERTAINTY))) is not None:
        raise MetrologyError(
            f"A point cannot have an uncertainty of {number_text(stray)} K. "
            f"Enter 0 to {number_text(_LARGEST_UNCERTAINTY)} K.",
            field=field,
        )
    return tuple(values.tolist())


def _evidence_notes(temperatures: Floats, parameters: int) -> tuple[str, ...]:
    if len(temperatures) == parameters:
        return ("There are no spare points: the curve passes through every point, so the residuals prove nothing.",)
    if distinct_count(temperatures) <= parameters:
        return (
            "The spare points only repeat temperatures: the residuals show repeatability, and prove nothing about "
            "the curve between the points.",
        )
    return ()


def _table_temperatures(span: Span, step: float) -> list[float]:
    low, high = span
    smallest = max(_SMALLEST_STEP, (high - low) / (MOST_ROWS - 3))
    if not smallest <= step < math.inf:
        raise MetrologyError(
            f"A table from {span_text(span)} cannot have a step of {number_text(step)} K. "
            f"Choose one above {number_text(smallest * 1.05, 2)} K.",
            field="step",
        )
    exact_step = Decimal(f"{step:.12g}")
    multiples = [float(n * exact_step) for n in _multiples_within(span, exact_step)]
    hundredths = _multiples_within(span, Decimal("0.01"))
    ends = {hundredths[0] / 100, hundredths[-1] / 100} if hundredths else {low, high}
    near = min(step / 10, 0.5)
    return sorted(multiples + [end for end in ends if all(abs(end - multiple) > near for multiple in multiples)])


def _multiples_within(span: Span, step: Decimal) -> range:
    low, high = (Decimal(f"{end:.9f}") for end in span)
    return range(math.ceil(low / step), math.floor(high / step) + 1)
