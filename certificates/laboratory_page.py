from typing import Any

from certificates.models import Seal


def section() -> tuple[str, Any]:
    return "certificates/parts/seal.html", Seal.objects.defer("pkcs12").first()
