"""A case, and the comparisons that it makes."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from decimal import Decimal

from labcal.metrology.units import number_text, typeset
from labcal.metrology.validation.publications import Publication


@dataclass(frozen=True)
class Check:
    """`tolerance` is absolute. Text, such as a printed figure or a verdict, has none and must be the same."""

    quantity: str
    unit: str
    expected: float | str
    tolerance: float | None
    obtained: float | str | None

    @property
    def passed(self) -> bool:
        if isinstance(self.expected, str):
            return self.obtained == self.expected
        if self.obtained is None or isinstance(self.obtained, str):
            return False
        return abs(self.obtained - self.expected) <= (self.tolerance or 0)

    @property
    def verdict(self) -> str:
        return _verdict(self.passed)

    @property
    def expected_text(self) -> str:
        return _text(self.expected) if isinstance(self.expected, str) else _in_full(self.expected)

    @property
    def tolerance_text(self) -> str:
        return f"±{_in_full(self.tolerance)}" if self.tolerance else "exact"

    @property
    def obtained_text(self) -> str:
        """To a hundredth of the tolerance or finer, so that a reader can repeat the comparison."""
        if self.obtained is None or isinstance(self.obtained, str):
            return _text(self.obtained or "nothing")
        if not self.tolerance:
            return _in_full(self.obtained)
        places = 2 - Decimal(repr(self.tolerance)).adjusted()
        return typeset(f"{round(self.obtained, places) + 0:.{max(places, 0)}f}")


@dataclass(frozen=True)
class Case:
    """`checks` calculates anew at each call. `note` says how the case departs from its publication."""

    name: str
    publication: Publication
    checks: Callable[[], Iterable[Check]]
    clause: str = ""
    note: str = ""

    @property
    def source(self) -> str:
        return ", ".join(filter(None, (self.publication.name, self.clause)))

    def run(self) -> "Outcome":
        try:
            return Outcome(self, tuple(self.checks()))
        except Exception as error:  # a broken calculation is a finding, and must not hide the other cases
            return Outcome(self, (), f"{type(error).__name__}: {error}")


@dataclass(frozen=True)
class Outcome:
    """`error` says why a case could not be calculated."""

    case: Case
    checks: tuple[Check, ...]
    error: str = ""

    @property
    def passed(self) -> bool:
        return bool(self.checks) and all(check.passed for check in self.checks)

    @property
    def verdict(self) -> str:
        return _verdict(self.passed)


@dataclass(frozen=True)
class Section:
    subject: str
    outcomes: tuple[Outcome, ...]

    @property
    def passed_count(self) -> int:
        return sum(outcome.passed for outcome in self.outcomes)

    @property
    def check_count(self) -> int:
        return sum(len(outcome.checks) for outcome in self.outcomes)

    @property
    def verdict(self) -> str:
        return _verdict(self.passed_count == len(self.outcomes))


def near(quantity: str, obtained: float | None, expected: float, tolerance: float, unit: str = "") -> Check:
    return Check(quantity, unit, expected, tolerance, None if obtained is None else float(obtained))


def same(quantity: str, obtained: str | None, expected: str, unit: str = "") -> Check:
    return Check(quantity, unit, expected, None, obtained)


def each_near(
    quantity: str, obtained: Iterable[float], expected: dict[float, float], tolerance: float, unit: str
) -> Iterator[Check]:
    """`expected` is by the input, which takes the place of the braces in `quantity`."""
    for (given, wanted), found in zip(expected.items(), obtained, strict=True):
        yield near(quantity.format(number_text(given, 12)), found, wanted, tolerance, unit)


def _verdict(passed: bool) -> str:
    return "pass" if passed else "fail"


def _in_full(number: float) -> str:
    return typeset(f"{Decimal(repr(number)).normalize():f}")


def _text(text: str) -> str:
    return typeset(text.replace("_", " "))
