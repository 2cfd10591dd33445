"""The combination of an uncertainty budget, after JCGM 100 (the GUM)."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, get_args

import numpy as np
from scipy import special

from labcal.metrology import stating
from labcal.metrology.convolution import (
    Floats,
    Variate,
    coverage_half_interval,
    coverage_probability,
    normal_or_student_factor,
)
from labcal.metrology.stating import Distribution, StatedAs
from labcal.metrology.units import number_text
from labcal.metrology.values import MetrologyError, Value

CoverageMethod = Literal["fixed", "student_t", "distribution"]

_LARGEST = 1e150
_SMALLEST = 1e-150
_NOISE = 1e-9
_CANCELLED = 1e-12


class Component(Value, frozen=True, kw_only=True):
    """One row of a budget. `value` and `estimate` are in the row's own unit, which `sensitivity` converts."""

    name: str
    value: float
    stated_as: StatedAs
    distribution: Distribution
    coverage_factor: float | None = None
    estimate: float = 0.0
    sensitivity: float = 1.0
    dof: float | None = None

    @property
    def divisor(self) -> float:
        return stating.divisor(self.stated_as, self.distribution, self.coverage_factor)

    @property
    def standard_uncertainty(self) -> float:
        return abs(self.value) / self.divisor

    @property
    def contribution(self) -> float:
        """|c|·u, in the unit of the result (JCGM 100, 5.1.3)."""
        return abs(self.sensitivity) * self.standard_uncertainty

    def check(self) -> None:
        if not self.name.strip():
            raise MetrologyError("A term has no name. Give each term its own.", field="name")
        if self.value < 0:
            raise MetrologyError(
                f"“{self.name}” has an uncertainty of {number_text(self.value)}. Enter its size, without a sign.",
                field="value",
            )
        if self.dof is not None and self.dof < 1:
            raise MetrologyError(
                f"“{self.name}” has {number_text(self.dof)} degrees of freedom. Enter 1 or more, or none for infinite.",
                field="dof",
            )
        for field, size in (("value", self.contribution), ("estimate", self.sensitivity * self.estimate)):
            if not abs(size) <= _LARGEST:
                raise MetrologyError(
                    f"“{self.name}” is too large to calculate with: its {field} is "
                    f"{number_text(getattr(self, field))} and its sensitivity {number_text(self.sensitivity)}. "
                    "Check its figures and their unit.",
                    field=field,
                )


class Correlation(Value, frozen=True, kw_only=True):
    between: tuple[str, str]
    r: float

    def check(self) -> None:
        if self.between[0] == self.between[1]:
            raise MetrologyError(
                f"“{self.between[0]}” is correlated with itself. Name two different terms.", field="between"
            )
        if abs(self.r) > 1:
            raise MetrologyError(f"A correlation of {number_text(self.r)} is not possible. Enter −1 to 1.", field="r")


class Coverage(Value, frozen=True, kw_only=True):
    """`k` counts for the method "fixed", and `p` for the other two."""

    method: CoverageMethod = "student_t"
    k: float | None = None
    p: float = 0.9545

    def check(self) -> None:
        if self.method not in get_args(CoverageMethod):
            raise MetrologyError(
                f"“{self.method}” is not a coverage method. Choose fixed, student_t or distribution.", field="method"
            )
        if self.method == "fixed" and self.k is None:
            raise MetrologyError("A fixed coverage factor needs its value. Enter k, usually 2.", field="k")
        if self.k is not None and not 0.1 <= self.k <= 100:
            raise MetrologyError(
                f"A coverage factor of {number_text(self.k)} is not usable. Enter 0.1 to 100, usually 2.", field="k"
            )
        if not 0.5 <= self.p <= 0.9999:
            raise MetrologyError(
                f"A coverage probability of {number_text(self.p)} is not usable. Enter 0.5 to 0.9999, usually 0.9545.",
                field="p",
            )


class Budget(Value, frozen=True, kw_only=True):
    """The result of a combination.

    `effective_dof` is not truncated. `attained_coverage` is the probability that ±U has under the result's own
    distribution, or None where the correlations leave that undefined. `shares` are each component's part of the
    variance, with half of each of its covariances: they sum to 1, and a term that cancels another can have a
    negative one. `dominant_non_normal` names a bounded term that supplies more than half the variance.
    """

    estimate: float
    standard_uncertainty: float
    effective_dof: float | None
    coverage_factor: float
    expanded_uncertainty: float
    attained_coverage: float | None
    shares: tuple[float, ...]
    dominant_non_normal: str | None


DEFAULT_COVERAGE = Coverage()


def combine(
    components: Sequence[Component], correlations: Sequence[Correlation] = (), coverage: Coverage = DEFAULT_COVERAGE
) -> Budget:
    """Combine the components and expand the result.

    Welch–Satterthwaite holds for independent terms, so terms linked by correlations enter it as one term, with
    their joint variance and the fewest dof among them. That is exact for quantities from the same set of
    readings (Willink, Metrologia 44, 340) and errs towards a larger k otherwise.
    """
    groups = _groups(components, correlations)
    uncertainty = _total(groups)
    _check_total(uncertainty, groups)
    dof = _effective_dof(groups, uncertainty)
    factor = _coverage_factor(coverage, groups, dof)
    return Budget(
        estimate=math.fsum(component.sensitivity * component.estimate for component in components) + 0.0,
        standard_uncertainty=uncertainty,
        effective_dof=dof,
        coverage_factor=factor,
        expanded_uncertainty=factor * uncertainty,
        attained_coverage=_attained_coverage(coverage, groups, factor * uncertainty),
        shares=_shares(components, groups, uncertainty),
        dominant_non_normal=_dominant_non_normal(groups, uncertainty),
    )


def combined_uncertainty(components: Sequence[Component], correlations: Sequence[Correlation] = ()) -> float:
    """The combined standard uncertainty alone. It serves for parts of a budget too, so it may be zero."""
    return _total(_groups(components, correlations))


def dof_behind(coverage_factor: float, probability: float | None) -> float | None:
    """Those at which Student's t gives a certificate's k. None where k is that of a normal distribution, or the 2 that
    certificates also print for 95 %."""
    if not probability or not 0.5 < probability < 1:
        return None
    one_sided = (1 + probability) / 2
    if coverage_factor <= 1.004 * max(2.0, special.ndtri(one_sided)):
        return None
    return max(1.0, round(float(special.stdtridf(one_sided, coverage_factor)), 1))


def independent_variates(components: Sequence[Component], correlations: Sequence[Correlation] = ()) -> list[Variate]:
    """The independent quantities whose sum is the result's deviation from its estimate."""
    return _variates(_groups(components, correlations))


@dataclass(frozen=True, slots=True)
class _Group:
    """Terms linked by correlations, or one term alone. `parts` are their variances in units of `scale`²."""

    members: tuple[Component, ...]
    scale: float
    parts: tuple[float, ...] = (1.0,)
    fully_correlated: bool = True

    @property
    def uncertainty(self) -> float:
        return self.scale * math.sqrt(math.fsum(self.parts))

    @property
    def dof(self) -> float | None:
        return min((member.dof for member in self.members if member.dof is not None), default=None)

    @property
    def distribution(self) -> Distribution | None:
        """None where r does not determine the shape of the sum. Unlike shapes cannot have r = ±1."""
        shape, *others = {member.distribution for member in self.members}
        return shape if not others and (shape == "normal" or self.fully_correlated) else None


def _groups(components: Sequence[Component], correlations: Sequence[Correlation]) -> list[_Group]:
    """The mutually independent groups among the terms that contribute."""
    _check_names(components)
    coefficients = _coefficients(components, correlations)
    linked = {component.name: [component] for component in components if component.contribution}
    for (first, second), r in coefficients.items():
        if r and first in linked and second in linked and linked[first] is not linked[second]:
            joined = linked[first] + linked[second]
            linked.update((member.name, joined) for member in joined)
    return [_group(members, coefficients) for name, members in linked.items() if members[0].name == name]


def _group(members: list[Component], coefficients: dict[tuple[str, str], float]) -> _Group:
    """JCGM 100, 5.2.2, equation 16."""
    scale = max(member.contribution for member in members)
    if len(members) == 1:
        return _Group(tuple(members), scale)
    matrix = _matrix([member.name for member in members], coefficients)
    signed = np.array([math.copysign(member.contribution / scale, member.sensitivity) for member in members])
    parts = signed * (matrix @ signed)
    if math.fsum(parts) < _CANCELLED:
        parts = np.zeros_like(parts)
    return _Group(tuple(members), scale, tuple(parts.tolist()), bool(np.all(np.abs(matrix) == 1)))


def _check_names(components: Sequence[Component]) -> None:
    for name, count in Counter(component.name for component in components).items():
        if count > 1:
            raise MetrologyError(f"{count} terms are named “{name}”. Give each its own name.", field="components")


def _coefficients(components: Sequence[Component], correlations: Sequence[Correlation]) -> dict[tuple[str, str], float]:
    """r for each stated pair, in both orders."""
    names = {component.name for component in components}
    coefficients: dict[tuple[str, str], float] = {}
    for correlation in correlations:
        first, second = correlation.between
        if unknown := sorted({first, second} - names):
            raise MetrologyError(
                f"A correlation names “{unknown[0]}”, which is not in the budget. Use a term's exact name.",
                field="correlations",
            )
        if (first, second) in coefficients:
            raise MetrologyError(
                f"The correlation of “{first}” and “{second}” is given twice. Remove one.", field="correlations"
            )
        coefficients[first, second] = coefficients[second, first] = correlation.r
    _check_semidefinite(coefficients)
    return coefficients


def _check_semidefinite(coefficients: dict[tuple[str, str], float]) -> None:
    names = sorted({first for first, _ in coefficients})
    if names and np.linalg.eigvalsh(_matrix(names, coefficients))[0] < -_CANCELLED * len(names):
        raise MetrologyError(
            f"The correlations among {_listed(names)} contradict each other: no real quantities can have them all. "
            "Check each r, and state one for every pair that is linked through a third term.",
            field="correlations",
        )


def _matrix(names: Sequence[str], coefficients: dict[tuple[str, str], float]) -> Floats:
    return np.array([[coefficients.get((row, column), float(row == column)) for column in names] for row in names])


def _total(groups: Sequence[_Group]) -> float:
    return math.hypot(*(group.uncertainty for group in groups))


def _check_total(uncertainty: float, groups: Sequence[_Group]) -> None:
    if not groups:
        raise MetrologyError(
            "The budget has no uncertainty in it. Enter at least one term above zero.", field="components"
        )
    if uncertainty == 0:
        raise MetrologyError(
            "The correlated terms cancel and leave an uncertainty of 0. Add the terms that they do not share.",
            field="correlations",
        )
    if uncertainty < max(_SMALLEST, _SMALLEST * max(group.scale for group in groups)):
        raise MetrologyError(
            f"A combined uncertainty of {number_text(uncertainty, 3)} is too small to calculate with. Check the units.",
            field="components",
        )


def _effective_dof(groups: Sequence[_Group], uncertainty: float) -> float | None:
    """Welch–Satterthwaite: JCGM 100, G.4.1."""
    reciprocal = math.fsum((group.uncertainty / uncertainty) ** 4 / group.dof for group in groups if group.dof)
    return 1 / reciprocal if reciprocal > _SMALLEST else None


def _coverage_factor(coverage: Coverage, groups: Sequence[_Group], dof: float | None) -> float:
    if coverage.method == "distribution":
        return coverage_half_interval(_variates(groups), coverage.p) / _total(groups)
    if coverage.method == "fixed" and coverage.k is not None:
        return float(coverage.k)
    # JCGM 100, G.6.4 truncates the dof; 3.9999999999 is 4 with binary noise.
    return normal_or_student_factor(coverage.p, None if dof is None else float(math.floor(dof * (1 + _NOISE))))


def _attained_coverage(coverage: Coverage, groups: Sequence[_Group], expanded: float) -> float | None:
    if coverage.method == "distribution":
        return coverage.p
    if any(group.distribution is None for group in groups):
        return None
    return coverage_probability(_variates(groups), expanded)


def _variates(groups: Sequence[_Group]) -> list[Variate]:
    variates = []
    for group in groups:
        if group.distribution is None:
            raise MetrologyError(
                f"The result's own distribution does not apply: {_listed([member.name for member in group.members])} "
                "are correlated, but neither all normal nor fully correlated with one shape. "
                "Use Student's t or a fixed coverage factor.",
                field="correlations",
            )
        variates.append(Variate(group.distribution, group.uncertainty, group.dof))
    return [variate for variate in variates if variate.scale]


def _shares(components: Sequence[Component], groups: Sequence[_Group], uncertainty: float) -> tuple[float, ...]:
    shares = {
        member.name: part * (group.scale / uncertainty) ** 2
        for group in groups
        for member, part in zip(group.members, group.parts, strict=True)
    }
    return tuple(shares.get(component.name, 0.0) for component in components)


def _dominant_non_normal(groups: Sequence[_Group], uncertainty: float) -> str | None:
    group = max(groups, key=lambda group: group.uncertainty)
    largest = max(group.members, key=lambda member: member.contribution)
    dominant = (group.uncertainty / uncertainty) ** 2 > 0.5 + _NOISE
    return largest.name if dominant and largest.distribution != "normal" else None


def _listed(names: Sequence[str]) -> str:
    *first, last = (f"“{name}”" for name in names)
    return f"{', '.join(first)} and {last}"
