"""What a file leaves open, and what the reader wants known."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from labcal.tables.arrays import Integers
from labcal.tables.errors import TableError, quoted


@dataclass(frozen=True)
class Choice:
    value: str
    label: str
    reads_as: str


@dataclass(frozen=True)
class Question:
    """Answered by reading again with `answers[field]` set to a choice's value. Until then the first choice is shown."""

    field: str
    text: str
    choices: tuple[Choice, ...]


@dataclass
class Inquiry:
    """Collects the questions and warnings of one reading."""

    answers: Mapping[str, str]
    questions: list[Question] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    def answer(self, name: str, allowed: Sequence[str]) -> str | None:
        given = self.answers.get(name)
        if given and given not in allowed:
            raise TableError(f"{quoted(str(given))} is not one of: {', '.join(allowed)}.", field=name)
        return given or None

    def ask(self, name: str, text: str, choices: Sequence[Choice]) -> str:
        """The answer if there is one; otherwise the first choice, with the question left open."""
        given = self.answer(name, [choice.value for choice in choices])
        if given is None and all(question.field != name for question in self.questions):
            self.questions.append(Question(name, text, tuple(choices)))
        return given or choices[0].value

    def warn(self, text: str) -> None:
        self.warnings.append(text)

    def adopt(self, other: "Inquiry") -> None:
        self.questions += other.questions
        self.warnings += other.warnings


def name_lines(lines: Integers) -> str:
    """'line 4', 'lines 4 and 9', or the first few of many."""
    if len(lines) == 1:
        return f"line {lines[0]}"
    shown = [str(line) for line in lines[:5]]
    last = f"{len(lines) - 5} more" if len(lines) > 5 else shown.pop()
    return f"lines {', '.join(shown)} and {last}"


def count_of(count: int, thing: str) -> str:
    return f"{count} {thing}" if count == 1 else f"{count} {thing}s"
