"""From a worksheet to results. It reads nothing else, so a stored worksheet can always be computed again."""

from labcal.metrology.engine.compute import ENGINE, compute

__all__ = ["ENGINE", "compute"]
