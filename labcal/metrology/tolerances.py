"""Limits of error that depend on temperature, and the ready-made classes."""

import math
from collections.abc import Iterator, Sequence
from decimal import Decimal, localcontext

from labcal.metrology.rounding import EXACT
from labcal.metrology.units import number_text
from labcal.metrology.values import MetrologyError, Value

Limits = tuple[Decimal | None, Decimal | None]


class Band(Value, frozen=True, kw_only=True):
    """The limits of error from `lower` to `upper` °C, both included; None leaves that end open.

    `minus` and `plus` are the sizes in K of the limits below and above zero; None means no limit on that side.
    Each grows by `per_kelvin`·|t − `origin`|, and is at least `at_least_percent` of |t|.
    """

    lower: float | None = None
    upper: float | None = None
    minus: float | None
    plus: float | None
    per_kelvin: float = 0.0
    origin: float = 0.0
    at_least_percent: float = 0.0

    def check(self) -> None:
        if self.lower is not None and self.upper is not None and self.lower > self.upper:
            raise MetrologyError(
                f"The band from {number_text(self.lower)} to {number_text(self.upper)} °C is backwards. Swap its ends.",
                field="upper",
            )
        if self.minus is None and self.plus is None:
            raise MetrologyError("The band has no limit. Enter one below zero, above zero, or both.", field="plus")
        for name in ("minus", "plus", "per_kelvin", "at_least_percent"):
            if (size := getattr(self, name) or 0) < 0:
                raise MetrologyError(
                    f"A limit is given as {number_text(size)}. Enter its size, without a sign.", field=name
                )

    def applies_at(self, nominal: float) -> bool:
        t = _temperature(nominal)
        above_lower = self.lower is None or _temperature(self.lower) <= t
        return above_lower and (self.upper is None or t <= _temperature(self.upper))

    def limits(self, nominal: float) -> Limits:
        t = _temperature(nominal)
        with localcontext(EXACT):
            growth = _figure(self.per_kelvin) * abs(t - _temperature(self.origin))
            least = _figure(self.at_least_percent) * abs(t) / 100
            lower = None if self.minus is None else -max(_figure(self.minus) + growth, least).normalize()
            upper = None if self.plus is None else max(_figure(self.plus) + growth, least).normalize()
        return lower, upper


class Tolerance(Value, frozen=True, kw_only=True):
    """Limits on the error, indication − reference. Where bands meet or overlap, the first one counts."""

    name: str
    bands: tuple[Band, ...]

    def check(self) -> None:
        if not self.bands:
            raise MetrologyError(f"“{self.name}” has no limits. Add at least one band.", field="bands")

    def limits(self, nominal: float) -> Limits | None:
        """The signed lower and upper limit in K, or None outside every band."""
        return next((band.limits(nominal) for band in self.bands if band.applies_at(nominal)), None)

    def describe(self) -> tuple[str, ...]:
        return tuple(
            f"{_limits_text(band)} {_range_text(band, self.bands[:index])}" for index, band in enumerate(self.bands)
        )


def _temperature(celsius: float) -> Decimal:
    """Without the noise of a conversion: 233.15 K is −39.99999999999997 °C, and must count as −40."""
    if not math.isfinite(celsius):
        raise MetrologyError(
            f"{number_text(celsius)} is not a temperature. Enter the nominal one in °C.", field="nominal"
        )
    return Decimal(repr(round(float(celsius), 9)))


def _figure(number: float) -> Decimal:
    return Decimal(f"{number:.12g}")


def _limits_text(band: Band) -> str:
    if band.plus is None:
        return f"not below {_limit_text(band, '−', band.minus)}"
    if band.minus is None:
        return f"not above {_limit_text(band, '+', band.plus)}"
    if band.minus == band.plus:
        return _limit_text(band, "±", band.plus)
    return f"{_limit_text(band, '−', band.minus)} to {_limit_text(band, '+', band.plus)}"


def _limit_text(band: Band, sign: str, constant: float | None) -> str:
    distance = f"t {'−' if band.origin > 0 else '+'} {number_text(abs(band.origin))} °C" if band.origin else "t"
    size = f"{number_text(constant or 0)} °C"
    if band.per_kelvin:
        size = f"({size} + {number_text(band.per_kelvin)}·|{distance}|)"
    if not band.at_least_percent:
        return sign + size
    share = f"{sign}{number_text(band.at_least_percent)} % of |t|"
    return f"{sign}{size} or {share}, whichever is greater," if constant or band.per_kelvin else share


def _range_text(band: Band, earlier: Sequence[Band]) -> str:
    """An end that an earlier band has taken reads "above" or "below"."""
    starts_above, ends_below = (
        end is not None and any(other.applies_at(end) for other in earlier) for end in (band.lower, band.upper)
    )
    start = "" if band.lower is None else f"{'above' if starts_above else 'from'} {number_text(band.lower)} °C"
    reach = "to" if start and not starts_above else "up to"
    if ends_below:
        reach = "and below" if start else "below"
    end = "" if band.upper is None else f"{reach} {number_text(band.upper)} °C"
    text = f"{start} {end}".strip() or "at any temperature"
    return f"{text}, where no band before it applies" if any(_overlap(band, other) for other in earlier) else text


def _overlap(first: Band, second: Band) -> bool:
    """Whether they share more than an end."""
    low = max(-math.inf if band.lower is None else band.lower for band in (first, second))
    high = min(math.inf if band.upper is None else band.upper for band in (first, second))
    return low < high


def _band(lower: float, upper: float, size: float, *, percent: float = 0, slope: float = 0, origin: float = 0) -> Band:
    return Band(
        lower=float(lower),
        upper=float(upper),
        minus=float(size),
        plus=float(size),
        per_kelvin=float(slope),
        origin=float(origin),
        at_least_percent=float(percent),
    )


# The IEC and ASTM figures were not checked against the standards' own texts, hence "after" in their names.

# Class: constant in K, share of |t|, range when wire-wound, range as a film.
_IEC_60751 = {
    "AA": (0.1, 0.0017, (-50, 250), (0, 150)),
    "A": (0.15, 0.002, (-100, 450), (-30, 300)),
    "B": (0.3, 0.005, (-196, 600), (-50, 500)),
    "C": (0.6, 0.01, (-196, 600), (-50, 600)),
}

_IEC_60584 = {
    ("T", 1): (_band(-40, 350, 0.5, percent=0.4),),
    ("T", 2): (_band(-40, 350, 1, percent=0.75),),
    ("T", 3): (_band(-200, 40, 1, percent=1.5),),
    ("E", 1): (_band(-40, 800, 1.5, percent=0.4),),
    ("E", 2): (_band(-40, 900, 2.5, percent=0.75),),
    ("J", 1): (_band(-40, 750, 1.5, percent=0.4),),
    ("J", 2): (_band(-40, 750, 2.5, percent=0.75),),
    ("KN", 1): (_band(-40, 1000, 1.5, percent=0.4),),
    ("KN", 2): (_band(-40, 1200, 2.5, percent=0.75),),
    ("EKN", 3): (_band(-200, 40, 2.5, percent=1.5),),
    ("RS", 1): (_band(0, 1100, 1), _band(1100, 1600, 1, slope=0.003, origin=1100)),
    ("RS", 2): (_band(0, 1600, 1.5, percent=0.25),),
    ("B", 2): (_band(600, 1700, 1.5, percent=0.25),),
    ("B", 3): (_band(600, 1700, 4, percent=0.5),),
}

# Types: range, then the standard and the special limit as (K, per cent).
_ASTM_E230 = {
    "T": ((0, 370), (1.0, 0.75), (0.5, 0.4)),
    "J": ((0, 760), (2.2, 0.75), (1.1, 0.4)),
    "E": ((0, 870), (1.7, 0.5), (1.0, 0.4)),
    "KN": ((0, 1260), (2.2, 0.75), (1.1, 0.4)),
    "RS": ((0, 1480), (1.5, 0.25), (0.6, 0.1)),
    "B": ((870, 1700), (0.0, 0.5), (0.0, 0.25)),
}

# WMO's required measurement uncertainties, with their ranges, as the Japan Meteorological Agency tabulates them.
_WMO = {
    "air": ("air temperature", (_band(-80, -40, 0.3), _band(-40, 40, 0.1), _band(40, 60, 0.3))),
    "extremes": ("extremes of air temperature", (_band(-80, -40, 0.5), _band(-40, 40, 0.3), _band(40, 60, 0.5))),
    "sea_surface": ("sea-surface temperature", (_band(-2, 40, 0.1),)),
}


def _platinum_classes() -> Iterator[tuple[str, Tolerance]]:
    for grade, (size, slope, wire, film) in _IEC_60751.items():
        for key, words, (low, high) in (("wire", "wire-wound", wire), ("film", "film", film)):
            name = f"after IEC 60751 class {grade}, {words}"
            yield f"iec_60751_{grade.lower()}_{key}", Tolerance(name=name, bands=(_band(low, high, size, slope=slope),))


def _iec_thermocouple_classes() -> Iterator[tuple[str, Tolerance]]:
    for (letters, grade), bands in _IEC_60584.items():
        for letter in letters:
            name = f"after IEC 60584-1 class {grade}, type {letter}"
            yield f"iec_60584_{letter.lower()}_{grade}", Tolerance(name=name, bands=bands)


def _astm_thermocouple_classes() -> Iterator[tuple[str, Tolerance]]:
    for letters, ((low, high), standard, special) in _ASTM_E230.items():
        for letter in letters:
            for grade, (size, percent) in (("standard", standard), ("special", special)):
                name, band = f"after ASTM E230 {grade} limits, type {letter}", _band(low, high, size, percent=percent)
                yield f"astm_e230_{letter.lower()}_{grade}", Tolerance(name=name, bands=(band,))


TOLERANCE_CLASSES: dict[str, Tolerance] = {
    **dict(_platinum_classes()),
    **dict(sorted(_iec_thermocouple_classes())),
    **dict(_astm_thermocouple_classes()),
    **{f"wmo_{key}": Tolerance(name=f"WMO requirement for {what}", bands=bands) for key, (what, bands) in _WMO.items()},
}
