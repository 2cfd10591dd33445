"""A certificate's files: the sealed PDF with its DCC, and the preview."""

import re
from dataclasses import dataclass

from msgspec.structs import replace

from certificates.content import Content
from certificates.documents.certificate import certificate_html
from certificates.documents.dcc import write_dcc
from certificates.documents.fonts import unprintable
from certificates.documents.seal import Seal
from labcal.core.pdf import Alternative, render_archival_pdf, render_pdf

__all__ = ["Released", "preview", "release", "unprintable"]


@dataclass(frozen=True)
class Released:
    pdf: bytes
    dcc: bytes


def release(content: Content, *, logo: bytes | None, seal: Seal) -> Released:
    """Raises ValueError, rather than seal a certificate that is unsigned or has empty boxes for a name."""
    # Imported late: pyHanko is slow to load, and only issuing needs it.
    from certificates.documents.pades import sealed

    if content.signature is None:
        raise ValueError("A certificate is released only after it is signed.")
    if messages := unprintable(content):
        raise ValueError(" ".join(messages))
    dcc = Alternative(
        name=re.sub(r"[^A-Za-z0-9.-]+", "_", content.signature.number) + ".xml",
        description="Digital Calibration Certificate",
        content=write_dcc(content),
        made_at=content.signature.signed_at,
    )
    return Released(pdf=sealed(render_archival_pdf(certificate_html(content, logo=logo), dcc), seal), dcc=dcc.content)


def preview(content: Content, *, logo: bytes | None) -> bytes:
    """Always watermarked and without a signature, so that it cannot pass for the certificate."""
    return render_pdf(certificate_html(replace(content, signature=None), logo=logo))
