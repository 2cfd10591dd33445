"""Putting a second logger's readings beside the reference's, by time."""

import math
from dataclasses import replace

import numpy as np

from labcal.tables.arrays import Floats, Integers
from labcal.tables.errors import TableError
from labcal.tables.headers import distinct
from labcal.tables.log import Log

UNMATCHED = -1


def align(reference: Log, other: Log, *, offset_seconds: float = 0.0) -> Log:
    """The reference's log with the other's channels after its own. Their `line` still leads to their own file.

    `offset_seconds` is added to the other logger's clock: −30 for one that runs half a minute fast.
    Unless both files have dates, their first rows are taken as simultaneous before the offset, with a warning.
    """
    if reference.elapsed is None or other.elapsed is None:
        raise TableError("A file without times cannot be aligned with another.")
    if not math.isfinite(offset_seconds):
        raise TableError("Give the offset as a number of seconds.", field="offset_seconds")
    warnings = [*reference.warnings, *other.warnings]
    if reference.start and other.start:
        offset_seconds += (other.start - reference.start).total_seconds()
    else:
        warnings.append("A file has no dates, so the offset counts from the first row of each.")
    if (np.diff(reference.elapsed) < 0).any() or (np.diff(other.elapsed) < 0).any():
        raise TableError("The time goes back in one of the files, so a moment could mean two rows. Split it there.")
    rows = match_times(reference.elapsed, other.elapsed + offset_seconds)
    if (rows == UNMATCHED).all():
        raise TableError("The two files have no time in common. Check the clock offset.", field="offset_seconds")
    channels = [*reference.channels, *(channel.at_rows(rows) for channel in other.channels)]
    names = distinct([channel.name for channel in channels])
    return replace(
        reference,
        channels=tuple(replace(channel, name=name) for channel, name in zip(channels, names, strict=True)),
        questions=reference.questions + other.questions,
        warnings=tuple(warnings),
    )


def match_times(reference: Floats, other: Floats, *, tolerance: float | None = None) -> Integers:
    """For each reference time, the index of the other time that is its partner, or UNMATCHED. Both ascend.

    Partners are each other's nearest, so no sample serves twice, and no further apart than `tolerance`:
    by default three quarters of the shorter of the two intervals.
    """
    if not len(reference) or not len(other):
        return np.full(len(reference), UNMATCHED)
    reference, other = _spread_ties(reference), _spread_ties(other)
    if tolerance is None:
        steps = [float(np.median(np.diff(times))) for times in (reference, other) if len(times) > 1]
        tolerance = 0.75 * min(steps, default=1.0)
    # Ties go opposite ways, so that loggers exactly half an interval apart still pair up.
    partners, returned = _nearest(other, reference, 1e-7), _nearest(reference, other, -1e-7)
    mutual = returned[partners] == np.arange(len(reference))
    return np.where(mutual & (np.abs(other[partners] - reference) <= tolerance), partners, UNMATCHED)


def _spread_ties(times: Floats) -> Floats:
    """Rows that share a time stamp, because it lacks seconds, are taken as evenly spaced after it."""
    stamps, firsts, counts = np.unique(times, return_index=True, return_counts=True)
    if len(stamps) in (1, len(times)):
        return times
    ranks = np.arange(len(times)) - np.repeat(firsts, counts)
    spread: Floats = times + ranks / np.repeat(counts, counts) * np.diff(stamps).min()
    return spread


def _nearest(times: Floats, wanted: Floats, lean: float) -> Integers:
    return np.searchsorted((times[1:] + times[:-1]) / 2, wanted + lean)
