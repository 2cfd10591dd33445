"""From a signature to the stored PDF."""

from django.utils import timezone

from certificates.documents.certificate import certificate_html
from certificates.models import Certificate
from labcal.core.models import Job
from labcal.core.pdf import render_pdf
from labcal.core.services import files, jobs, writing

TASK = "certificates.issue"


def request(certificate: Certificate) -> Job:
    return jobs.enqueue(task=TASK, subject=certificate, description=f"Making the PDF of {certificate}")


def issue(certificate_id: int) -> None:
    """If two workers both get this far, the first to take the lock supplies the one PDF."""
    certificate = Certificate.objects.get(pk=certificate_id)
    if certificate.status != Certificate.Status.SIGNED:
        return
    document = render_pdf(certificate_html(certificate.content))
    pdf = files.put(name=f"{certificate.number}.pdf", content_type="application/pdf", content=document)
    with writing.exclusively():
        certificate = writing.stored(certificate)
        if certificate.status == Certificate.Status.SIGNED:
            pdf.save()
            writing.change(
                certificate,
                actor=None,
                action="issued",
                status=Certificate.Status.ISSUED,
                pdf=pdf,
                issued_at=timezone.now(),
            )
