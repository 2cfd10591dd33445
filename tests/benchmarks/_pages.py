"""Pages of a large laboratory, against those of one a tenth its size."""

from contextlib import ExitStack
from statistics import median

from tests.benchmarks._stage import inside, installation, percentile_95
from tests.benchmarks.harness import Figure

ROUNDS = 15
AT_MOST_1_5_TIMES, AIM_MS = 1 / 1.5, 150


def compare(database, certificates):
    with ExitStack() as stack:
        large, small = (stack.enter_context(inside(stack.enter_context(installation(database)))) for _ in range(2))
        held, _ = large("fill", certificates), small("fill", certificates // 10)
        print("  {}: {:,} certificates, {:,} instruments, {:,} audit entries".format(database, *held), flush=True)
        addresses, small_addresses = large("pages"), small("pages")
        for group, pages in addresses.items():
            times = {name: _times(large, url, small, small_addresses[group][name]) for name, url in pages.items()}
            yield from _figures(group, times)


def _times(large, url, small, small_url):
    """In turns, so that other load falls on both. The first of each only warms the caches."""
    pairs = [(large("milliseconds_for", url), small("milliseconds_for", small_url)) for _ in range(ROUNDS + 1)]
    return list(zip(*pairs[1:], strict=True))


def _figures(group, times):
    """Every page that misses the target, or else the one that comes nearest to missing it."""
    figures = [
        Figure(
            name=f"{group}, median: {name}",
            ours=median(large),
            peer=median(small),
            peer_name="at a tenth",
            target=AT_MOST_1_5_TIMES,
        )
        for name, (large, small) in times.items()
    ]
    yield from [each for each in figures if each.is_missed] or [min(figures, key=lambda each: each.ratio)]
    every = [each for large, _ in times.values() for each in large]
    name = f"{group}, 95th percentile of {len(every)} requests"
    yield Figure(name=name, ours=percentile_95(every), peer=AIM_MS, peer_name="the aim", target=1)
