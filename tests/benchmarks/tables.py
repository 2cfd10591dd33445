"""A million readings from a logger's file: LabCal, which must find the dialect, and pandas, which is told it."""

import io
import tracemalloc
from collections.abc import Iterator
from dataclasses import dataclass
from importlib.metadata import version

import numpy as np
import pandas

from labcal.tables.reading import read_log
from tests.benchmarks.harness import Figure, side_by_side

READINGS = 1_000_000


@dataclass(frozen=True)
class Dialect:
    name: str
    channels: int
    separator: str = ","
    decimal: str = "."
    number: str = ".4f"
    encoding: str = "utf-8"
    timed: bool = True

    def content(self, readings: int) -> bytes:
        rows = readings // self.channels
        values = np.linspace(-20, 150, rows)[:, None] + np.random.default_rng(1).normal(0, 0.01, (rows, self.channels))
        times = np.datetime_as_string(np.datetime64("2024-03-14T09:00:00") + np.arange(rows))
        lines = [self.separator.join(["Time"] * self.timed + [f"Probe {n} (°C)" for n in range(self.channels)])]
        for time, row in zip(times.tolist(), values.tolist(), strict=True):
            cells = [format(value, self.number).replace(".", self.decimal) for value in row]
            lines.append(self.separator.join([time.replace("T", " ")] * self.timed + cells))
        return "\r\n".join(lines).encode(self.encoding)

    def with_pandas(self, content: bytes) -> pandas.DataFrame:
        """Times are left as text, which spares pandas work that LabCal does."""
        return pandas.read_csv(io.BytesIO(content), sep=self.separator, decimal=self.decimal, encoding=self.encoding)


DIALECTS = (
    Dialect("10 channels with times", 10),
    Dialect("1 channel with times", 1),
    Dialect("10 channels without times", 10, timed=False),
    Dialect("20 channels, UTF-16, semicolons, decimal commas, exponents", 20, ";", ",", "+.8E", "utf-16"),
)


def run() -> Iterator[Figure]:
    for dialect in DIALECTS:
        yield against_pandas(dialect)
    yield from growth(DIALECTS[0])


def against_pandas(dialect: Dialect) -> Figure:
    content = dialect.content(READINGS)
    ours = np.column_stack([channel.values for channel in read_log(content).channels])
    np.testing.assert_allclose(ours, dialect.with_pandas(content).iloc[:, int(dialect.timed) :], rtol=1e-14)
    return side_by_side(
        f"A million readings: {dialect.name}",
        ours=lambda: read_log(content),
        peer=lambda: dialect.with_pandas(content),
        peer_name=f"pandas {version('pandas')}",
        target=1 / 4,
    )


def growth(dialect: Dialect) -> Iterator[Figure]:
    small, large = dialect.content(READINGS // 2), dialect.content(READINGS * 5)
    name, peer_name = "Five million readings against a tenth of the rows", "a tenth"
    yield side_by_side(
        f"{name}: time", ours=lambda: read_log(large), peer=lambda: read_log(small), peer_name=peer_name, target=1 / 12
    )
    yield Figure(
        name=f"{name}: memory", ours=peak(large), peer=peak(small), peer_name=peer_name, target=1 / 12, unit="MiB"
    )


def peak(content: bytes) -> float:
    tracemalloc.start()
    try:
        read_log(content)
        return tracemalloc.get_traced_memory()[1] / 2**20
    finally:
        tracemalloc.stop()
