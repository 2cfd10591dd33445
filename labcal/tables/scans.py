"""Gathering a file with a row for each reading into a row for each scan of all channels."""

import numpy as np

from labcal.tables.arrays import Floats, Integers, groups


def scan_numbers(keys: Integers, seconds: Floats | None) -> Integers:
    """For each reading, the scan that it belongs to. No scan holds two readings of one channel."""
    count = len(keys)
    if seconds is None and np.count_nonzero(np.diff(keys)) < count / 2:
        # One channel after another, without times: the nth readings belong together.
        scans = np.empty(count, np.int64)
        for _, positions in groups(keys):
            scans[positions] = np.arange(len(positions))
        return scans
    times = np.zeros(count) if seconds is None else seconds
    order = np.argsort(times, kind="stable")
    scans = np.empty(count, np.int64)
    scans[order] = _in_turn(keys[order].tolist(), times[order].tolist(), _longest_scan(keys, times))
    return scans


def _longest_scan(keys: Integers, times: Floats) -> float:
    """How long after a scan's first reading another may still belong to it."""
    steps = np.concatenate([np.abs(np.diff(times[positions])) for _, positions in groups(keys)])
    if not steps.any():
        return float(np.ptp(times))
    interval = float(np.median(steps[steps > 0]))
    # Where channels share their time stamps, a different stamp is a different scan.
    shared = len(np.unique(times)) <= 1.1 * np.bincount(keys).max()
    return 0.0 if shared else interval * 0.999


def _in_turn(keys: list[int], times: list[float], longest: float) -> list[int]:
    scans, scan, began = [], 0, times[0]
    seen: set[int] = set()
    for key, time in zip(keys, times, strict=True):
        if key in seen or time - began > longest:
            scan, began, seen = scan + 1, time, set()
        seen.add(key)
        scans.append(scan)
    return scans
