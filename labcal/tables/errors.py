"""The one error that reading and writing tables raises."""


class TableError(ValueError):
    """What could not be read and why. `field` names the answer at fault, or is "file"."""

    def __init__(self, cause: str, *, line: int | None = None, field: str = "file") -> None:
        super().__init__(cause if line is None else f"Line {line}: {cause}")
        self.cause = cause
        self.line = line
        self.field = field


def quoted(text: str, longest: int = 40) -> str:
    """A piece of the file, short enough to show in a message."""
    shown = "".join(letter if letter.isprintable() else " " for letter in text[:longest])
    return f"“{shown}…”" if len(text) > longest else f"“{shown}”"
