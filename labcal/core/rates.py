"""How often something may be asked. The counts are kept in the web process's memory."""

import hashlib
import math
import time

from django.core.cache.backends.locmem import LocMemCache
from django.http import HttpRequest, HttpResponse

from labcal.core.views.errors import refusal

counts = LocMemCache("rates", {"OPTIONS": {"MAX_ENTRIES": 20_000}})


def seconds_to_wait(asker: str, *, most: int, period: int = 60) -> int:
    """Count one request. Zero while it is within the limit of the period, which the asker's first request opens."""
    key, now = hashlib.sha256(asker.encode(errors="replace")).hexdigest(), time.time()
    counts.add(f"{key}:ends", now + period, period)
    ends: float = counts.get(f"{key}:ends", now)
    counts.add(f"{key}:{ends}", 0, 2 * period)
    return max(1, math.ceil(ends - now)) if counts.incr(f"{key}:{ends}") > most else 0


def refusal_beyond(request: HttpRequest, asker: str, *, per_minute: int) -> HttpResponse | None:
    if wait := seconds_to_wait(asker, most=per_minute):
        return too_many(request, f"The limit is {per_minute} requests a minute. Try again in {wait} s.", wait)
    return None


def too_many(request: HttpRequest, message: str, seconds: int) -> HttpResponse:
    response = refusal(request, 429, message)
    response["Retry-After"] = seconds
    return response
