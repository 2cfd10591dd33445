"""Sorting a file's cells by shape, eight bytes at a time."""

import numpy as np
from numpy.typing import NDArray

from labcal.tables.arrays import Integers, groups
from labcal.tables.shapes import BLANK, MISSING, TEXT, WORDS, study

Words = list[NDArray[np.uint64]]

# A cell of more eight-byte words than this is text.
_LONGEST = 12
_SLOT_BITS = 12
_LOW_BYTES = np.array([2 ** (8 * count) - 1 for count in range(9)], dtype=np.uint64)
_MIXER = np.uint64(0x9E3779B97F4A7C15)


class Catalogue:
    """Gives each shape a code: its place in `shapes`. The first three codes equal their shapes' kinds."""

    def __init__(self) -> None:
        self.shapes = [BLANK, WORDS, MISSING]
        self._codes: dict[bytes, int] = {}
        # For each size of cell, a hash table of recently seen shapes: their words, and their codes.
        self._recent: dict[int, tuple[NDArray[np.uint64], Integers]] = {}

    def codes(self, content: bytes, starts: Integers, ends: Integers) -> Integers:
        first = int(starts.min())
        zeroed = _zeroed(content, first, int(ends.max()))
        everywhere = np.ndarray((len(zeroed) - 7,), "<u8", zeroed, strides=(1,))
        lengths, starts = (ends - starts).astype(np.intp), starts.astype(np.intp) - first
        codes = np.zeros(len(starts), np.int32)
        for size, members in groups(np.minimum((lengths + 7) >> 3, _LONGEST + 1)):
            if size > _LONGEST:
                codes[members] = TEXT
            elif size:
                begins = starts.take(members)
                words = [everywhere[8 * index :][begins] for index in range(size)]
                words[-1] &= _LOW_BYTES.take(lengths.take(members) - 8 * (size - 1))
                codes[members] = self._look_up(words)
        return codes

    def _look_up(self, words: Words) -> Integers:
        size = len(words)
        if size not in self._recent:
            self._recent[size] = np.zeros((size, 2**_SLOT_BITS), np.uint64), np.zeros(2**_SLOT_BITS, np.int32)
        known_words, known_codes = self._recent[size]
        slots = (_hashes(words) >> np.uint64(64 - _SLOT_BITS)).view(np.int64)
        codes: Integers = known_codes.take(slots)
        unseen = known_words[0].take(slots) != words[0]
        for known, word in zip(known_words[1:], words[1:], strict=True):
            unseen |= known.take(slots) != word
        if unseen.any():
            cells = np.flatnonzero(unseen)
            codes[cells] = self._study([word[cells] for word in words])
            chosen = np.full(2**_SLOT_BITS, -1)
            chosen[slots[cells]] = cells
            chosen = chosen[chosen >= 0]
            known_words[:, slots[chosen]] = [word[chosen] for word in words]
            known_codes[slots[chosen]] = codes[chosen]
        return codes

    def _study(self, words: Words) -> Integers:
        # The hash only brings equal shapes together; the words themselves say where a new shape begins.
        order = np.argsort(_hashes(words))
        ordered = np.stack([word[order] for word in words], axis=1)
        firsts = np.flatnonzero(np.append(True, (ordered[1:] != ordered[:-1]).any(axis=1)))
        found = [self._code(zeroed) for zeroed in ordered[firsts].view(f"S{8 * len(words)}")[:, 0].tolist()]
        codes = np.empty(len(order), np.int32)
        codes[order] = np.repeat(found, np.diff(firsts, append=len(order)))
        return codes

    def _code(self, zeroed: bytes) -> int:
        if zeroed not in self._codes:
            shape = study(zeroed)
            if shape.number or shape.moment:
                self.shapes.append(shape)
                self._codes[zeroed] = len(self.shapes) - 1
            else:
                self._codes[zeroed] = shape.kind
        return self._codes[zeroed]


def _zeroed(content: bytes, first: int, end: int) -> NDArray[np.uint8]:
    """A stretch of the content with every digit as 0, and room to read a whole word at its end."""
    data = np.frombuffer(content, np.uint8)[first:end]
    digits = data - np.uint8(ord("0"))
    digits *= digits < 10
    zeroed = np.zeros(len(data) + 8, np.uint8)
    np.subtract(data, digits, out=zeroed[: len(data)])
    return zeroed


def _hashes(words: Words) -> NDArray[np.uint64]:
    hashes = words[0] * _MIXER
    for word in words[1:]:
        hashes = ((hashes ^ (hashes >> np.uint64(29))) + word) * _MIXER
    return hashes
