from collections.abc import Callable, Sequence
from typing import Any

from certificates.services.chains import Gap, Link
from labcal.metrology.origins import Origin

Address = Callable[[str, int], str]


def chain_values(links: Sequence[Link], gaps: Sequence[Gap], address: Address) -> dict[str, Any]:
    """For JSON. `address` gives the URL of a record from its type and id."""
    return {"links": [_link(link, address) for link in links], "gaps": [gap_values(gap, address) for gap in gaps]}


def gap_values(gap: Gap, address: Address) -> dict[str, Any]:
    return {"kind": gap.kind, "message": gap.message, "url": _url(gap.origin, address)}


def _url(origin: Origin, address: Address) -> str:
    return address(origin.type, origin.id)


def _link(link: Link, address: Address) -> dict[str, Any]:
    record, calibration = link.record, link.calibration
    return {
        "use": link.use,
        "instrument": str(link.instrument),
        "instrument_url": _url(link.instrument.origin, address),
        "record_url": record and _url(record.origin, address),
        "certificate_number": calibration and calibration.number,
        "certificate_url": address("certificate", calibration.certificate_id)
        if calibration and calibration.certificate_id
        else None,
        "issuer": calibration and calibration.issuer,
        "accreditation": calibration and calibration.accreditation,
        "traceable_to": calibration and calibration.traceable_to,
        "measured_on": record and record.measured_on.isoformat(),
        "valid_until": record and record.valid_until.isoformat(),
        "uncertainty": link.uncertainty or None,
        "used_on": [day.isoformat() for day in link.used_on],
        "nominals": link.nominals,
        "reaches_si": link.reaches_si,
        "gaps": [gap_values(gap, address) for gap in link.gaps],
        "above": [_link(above, address) for above in link.above],
    }
