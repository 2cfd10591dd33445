from typing import Any

from certificates.models import Certificate
from instruments.models import Instrument

CERTIFICATES_SHOWN = 20


def section(instrument: Instrument) -> tuple[str, Any]:
    certificates = Certificate.objects.filter(order__instrument=instrument).exclude(number="").defer(*Certificate.TEXTS)
    return "certificates/parts/instrument_certificates.html", certificates[:CERTIFICATES_SHOWN]
