from typing import Any

from django.conf import settings
from django.http import HttpRequest
from django.urls import reverse

from labcal.core.models import Laboratory, User
from labcal.core.roles import Right

# Label, the page it opens, and the first part of the paths that belong to it.
SECTIONS = [
    ("Home", "home", [""]),
    ("Sessions", "session_list", ["sessions", "points", "orders", "observations", "imports"]),
    ("Instruments", "instrument_list", ["instruments", "customers", "moving-in"]),
    ("Standards", "standard_list", ["standards", "calibration-records", "checks", "doubts"]),
    ("Sources", "source_list", ["sources", "characterisations"]),
    ("Procedures", "procedure_list", ["procedures"]),
    ("Certificates", "certificate_list", ["certificates"]),
    ("Traceability", "traceability", ["traceability", "impact-reviews", "audit", "validation"]),
    ("Tools", "tools", ["tools"]),
]


def frame(request: HttpRequest) -> dict[str, Any]:
    """What every page's frame needs."""
    user = getattr(request, "user", None)
    here = request.path.split("/")[1]
    return {
        "laboratory": Laboratory.objects.first,
        "version": settings.LABCAL_VERSION,
        "navigation": lambda: [(label, reverse(page), here in paths) for label, page, paths in SECTIONS],
        "may": {right.name.lower(): isinstance(user, User) and user.may(right) for right in Right},
    }
