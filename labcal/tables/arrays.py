"""The kinds of array that tables are held in."""

from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Integers = NDArray[np.integer[Any]]
Flags = NDArray[np.bool_]


def groups(codes: Integers) -> Iterator[tuple[int, Integers]]:
    """Each distinct code with the positions that have it, in ascending order of both."""
    if not len(codes):
        return
    lowest, highest = int(codes.min()), int(codes.max())
    if lowest == highest:
        yield lowest, np.arange(len(codes))
        return
    # numpy sorts 16-bit keys in linear time.
    order = np.argsort(codes.astype(np.uint16) if lowest >= 0 and highest < 2**16 else codes, kind="stable")
    ordered = codes[order]
    for positions in np.split(order, np.flatnonzero(ordered[1:] != ordered[:-1]) + 1):
        yield int(codes[positions[0]]), positions
