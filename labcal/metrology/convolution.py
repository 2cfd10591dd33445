"""The distribution of a sum of independent symmetric quantities, from their characteristic functions.

P(|Y| ≤ x) = (2/π) ∫ φ(t) sin(xt)/t dt over t > 0, where φ is the product of the terms' characteristic
functions (Gil-Pelaez, 1951). Gauss–Legendre panels, unlike an FFT grid, do not fold heavy tails back in.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray
from scipy import special

from labcal.metrology.stating import Distribution, divisor

Floats = NDArray[np.float64]

_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(16)
_RADIANS_PER_PANEL = 20.0
_MOST_PANELS = 8192
# The first panel is split towards zero, where the characteristic function of a t distribution is not smooth.
_GRADED_EDGES = np.array([0, 1 / 64, 1 / 16, 1 / 4])
# A bounded term's function decays slowly, so the integral is faded out. Three fades that agree show convergence.
_FADES = np.array([[1.0], [0.7], [0.5]])
_FIRST_REACH = 4.0
_NEGLIGIBLE = 1e-12
_BLURS_ONLY_THE_EDGE = 1e-4
_DOF_OF_ASYMPTOTIC_FORM = 60
_DOF_OF_NORMAL = 1e9


@dataclass(frozen=True, slots=True)
class Variate:
    """An independent quantity centred on zero. A normal one with finite dof is `scale` times Student's t."""

    distribution: Distribution
    scale: float
    dof: float | None = None

    @property
    def student_dof(self) -> float | None:
        """The dof where this is a scaled t (JCGM 101, 6.4.9), otherwise None."""
        finite = self.dof is not None and self.dof < _DOF_OF_NORMAL
        return self.dof if finite and self.distribution == "normal" else None

    @property
    def half_width(self) -> float:
        """Of a bounded distribution."""
        return self.scale * divisor("half_width", self.distribution, None)


def coverage_probability(variates: Sequence[Variate], half_interval: float) -> float:
    """The probability that the sum lies within ±`half_interval`."""
    scale, terms = _standardised(variates)
    x = half_interval / scale
    if len(terms) == 1:
        return _single_probability(terms[0], x)
    spectrum = _Spectrum(terms, reach=max(x, _FIRST_REACH))
    while not spectrum.is_settled(x, tolerance=1e-6):
        spectrum = spectrum.finer()
    largest, *rest = sorted(terms, key=lambda term: term.scale, reverse=True)
    if spectrum.panels == _MOST_PANELS and math.hypot(*(term.scale for term in rest)) < _BLURS_ONLY_THE_EDGE:
        return _probability_near_edge(largest, rest, x)
    return min(max(spectrum.probability(x), 0.0), 1.0)


def coverage_half_interval(variates: Sequence[Variate], probability: float) -> float:
    """Half the symmetric interval that holds the sum with this probability."""
    scale, terms = _standardised(variates)
    if len(terms) == 1:
        return scale * _single_half_interval(terms[0], probability)
    spectrum = _Spectrum(terms, reach=_FIRST_REACH)
    while True:
        x = spectrum.half_interval(probability)
        if not spectrum.is_settled(x, tolerance=2e-5 * (1 - probability)):
            spectrum = spectrum.finer()
        elif x < spectrum.reach:
            return scale * x
        else:
            spectrum = _Spectrum(terms, reach=4 * spectrum.reach)


def normal_or_student_factor(probability: float, dof: float | None) -> float:
    """t_p(ν) of JCGM 100, G.3.4; the normal distribution's where dof is None."""
    level = (1 + probability) / 2
    return float(special.ndtri(level) if dof is None or dof >= _DOF_OF_NORMAL else special.stdtrit(dof, level))


def merged(terms: Sequence[Variate]) -> list[Variate]:
    """The same sum with its normal terms as one, and the costly t terms last."""
    bounded = [term for term in terms if term.distribution != "normal"]
    students = [term for term in terms if term.student_dof is not None]
    normal = math.hypot(*(t.scale for t in terms if t.distribution == "normal" and t.student_dof is None))
    return ([Variate("normal", normal)] if normal else []) + bounded + students


class _Spectrum:
    """The integrand on a quadrature grid that serves half-intervals up to `reach`."""

    def __init__(self, terms: Sequence[Variate], *, reach: float, panels: int = 16) -> None:
        self.terms, self.reach, self.panels = terms, reach, panels
        width = _RADIANS_PER_PANEL / (reach + sum(term.half_width for term in terms if term.distribution != "normal"))
        nodes, weights = _quadrature(width, panels)
        for term in terms:
            weights = weights * _characteristic_function(term, nodes)
            matter = np.abs(weights) > _NEGLIGIBLE * width
            nodes, weights = nodes[matter], weights[matter]
        self.nodes = nodes
        self.weights = 2 / math.pi * weights / nodes * np.exp(-36 * (nodes / (_FADES * width * panels)) ** 16)

    def finer(self) -> "_Spectrum":
        return _Spectrum(self.terms, reach=self.reach, panels=min(4 * self.panels, _MOST_PANELS))

    def is_settled(self, x: float, *, tolerance: float) -> bool:
        # Only an x on the very edge of a bounded term needs the finest grid, which places it to about 1 in 10⁴.
        return self.panels == _MOST_PANELS or bool(np.ptp(self.weights @ np.sin(x * self.nodes)) < tolerance)

    def probability(self, x: float) -> float:
        return float(self.weights[0] @ np.sin(x * self.nodes))

    def density(self, x: float) -> float:
        return float((self.weights[0] * self.nodes) @ np.cos(x * self.nodes))

    def half_interval(self, probability: float) -> float:
        """By Newton's method inside a shrinking bracket; `reach` itself where the answer lies beyond it."""
        if self.probability(self.reach) < probability:
            return self.reach
        low, high, x = 0.0, self.reach, self.reach / 2
        for _ in range(100):
            excess, density = self.probability(x) - probability, self.density(x)
            low, high = (low, x) if excess > 0 else (x, high)
            if abs(excess) < 1e-12 or high - low < 1e-12 * high:
                break
            newton = x - excess / density if density > 0 else low
            x = newton if low < newton < high else (low + high) / 2
        return x


def _standardised(variates: Sequence[Variate]) -> tuple[float, list[Variate]]:
    """The overall scale and the terms relative to it."""
    scale = math.hypot(*(variate.scale for variate in variates))
    return scale, merged([replace(v, scale=v.scale / scale) for v in variates if v.scale / scale > _NEGLIGIBLE])


def _quadrature(width: float, panels: int) -> tuple[Floats, Floats]:
    edges = width * np.concatenate([_GRADED_EDGES, np.arange(1, panels + 1)])
    halves = np.diff(edges)[:, np.newaxis] / 2
    return (edges[:-1, np.newaxis] + halves * (1 + _NODES)).ravel(), (halves * _WEIGHTS).ravel()


def _characteristic_function(term: Variate, t: Floats) -> Floats:
    if term.student_dof is not None:
        return _student_function(term.student_dof, term.scale * t)
    if term.distribution == "normal":
        return np.exp(-0.5 * (term.scale * t) ** 2)
    angle = term.half_width * t
    if term.distribution == "rectangular":
        return np.sin(angle) / angle
    if term.distribution == "triangular":
        return (np.sin(angle / 2) / (angle / 2)) ** 2
    return special.j0(angle)


def _student_function(dof: float, t: Floats) -> Floats:
    """2 (z/2)^m K_m(z) / Γ(m), with m = ν/2 and z = √ν·t."""
    if dof >= _DOF_OF_ASYMPTOTIC_FORM:
        return _asymptotic_student_function(dof, t)
    order = dof / 2
    z = np.maximum(math.sqrt(dof) * t, 1e-8)  # K overflows below this, where the function is 1
    scaled_bessel = np.asarray(special.kve(order, z), dtype=np.float64)
    return 2 * scaled_bessel * np.exp(order * np.log(z / 2) - z - math.lgamma(order))


def _asymptotic_student_function(dof: float, t: Floats) -> Floats:
    """K_m overflows at a large order, so Debye's expansion stands in (Abramowitz and Stegun, 9.7.8)."""
    order = dof / 2
    root = np.sqrt(1 + 4 * t**2 / dof)
    excess = 4 * t**2 / dof / (1 + root)
    leading: Floats = np.exp(order * (np.log1p(excess / 2) - excess)) / np.sqrt(root)
    return leading * _debye_series(order, 1 / root) / _debye_series(order, np.ones(1))


def _debye_series(order: float, p: Floats) -> Floats:
    first = p * (3 - 5 * p**2) / 24
    second = p**2 * (81 - 462 * p**2 + 385 * p**4) / 1152
    third = p**3 * (30375 - 369603 * p**2 + 765765 * p**4 - 425425 * p**6) / 414720
    return 1 - first / order + second / order**2 - third / order**3


def _probability_near_edge(largest: Variate, rest: Sequence[Variate], x: float) -> float:
    """An edge too sharp for the finest grid: the largest term's own probability, averaged over the rest's quantiles."""
    shifts = [min(coverage_half_interval(rest, (1 + node) / 2), x) for node in _NODES]
    sums = [_single_probability(largest, x - shift) + _single_probability(largest, x + shift) for shift in shifts]
    return float(_WEIGHTS @ sums) / 4


def _single_probability(term: Variate, x: float) -> float:
    if term.student_dof is not None:
        return float(2 * special.stdtr(term.student_dof, x / term.scale) - 1)
    if term.distribution == "normal":
        return math.erf(x / term.scale / math.sqrt(2))
    part = min(x / term.half_width, 1.0)
    if term.distribution == "rectangular":
        return part
    return 1 - (1 - part) ** 2 if term.distribution == "triangular" else 2 / math.pi * math.asin(part)


def _single_half_interval(term: Variate, probability: float) -> float:
    if term.distribution == "normal":
        return term.scale * normal_or_student_factor(probability, term.student_dof)
    if term.distribution == "rectangular":
        return term.half_width * probability
    if term.distribution == "triangular":
        return term.half_width * (1 - math.sqrt(1 - probability))
    return term.half_width * math.sin(math.pi / 2 * probability)
