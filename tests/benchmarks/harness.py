"""What the benchmarks share.

Every other module in this folder is a benchmark. Its `run()` yields a Figure for each thing that it measures:

    def run():
        yield side_by_side("Read a log", ours=read_log, peer=read_with_pandas, peer_name="pandas", target=1)
"""

import gc
import time
from collections.abc import Callable
from dataclasses import dataclass


@dataclass(frozen=True, kw_only=True)
class Figure:
    """Two costs in one unit, so less is better. `target` is the least acceptable ratio of the peer's to ours."""

    name: str
    ours: float
    peer: float
    peer_name: str
    target: float | None = None
    unit: str = "ms"

    @property
    def ratio(self) -> float:
        return self.peer / self.ours

    @property
    def is_missed(self) -> bool:
        return self.target is not None and self.ratio < self.target


def side_by_side(
    name: str,
    *,
    ours: Callable[[], object],
    peer: Callable[[], object],
    peer_name: str,
    target: float | None = None,
    rounds: int = 7,
    clock: Callable[[], float] = time.process_time,
) -> Figure:
    """The best time of each, called in turns so that other load on the machine falls on both.

    The default clock counts this process's processor time. Work that waits or starts processes needs `perf_counter`.
    """
    times = [(_milliseconds(ours, clock), _milliseconds(peer, clock)) for _ in range(rounds)]
    best_ours, best_peer = map(min, zip(*times, strict=True))
    return Figure(name=name, ours=best_ours, peer=best_peer, peer_name=peer_name, target=target)


def _milliseconds(work: Callable[[], object], clock: Callable[[], float]) -> float:
    gc.collect()
    start = clock()
    work()
    return 1000 * (clock() - start)
