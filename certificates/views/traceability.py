from collections.abc import Iterator
from typing import Any

from django.core.paginator import Paginator
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.utils import timezone

from certificates.forms.impacts import DayForm, PeriodForm
from certificates.models import Certificate, ImpactReview
from certificates.presentation.diagram import USES, Box, Diagram
from certificates.presentation.history import errors_plot
from certificates.services import chains, reliances, reports
from certificates.services.chains import Gap, Link
from instruments.models import CalibrationRecord, Characterisation, Doubt, Instrument
from labcal.core.services import audit
from labcal.core.views.lists import PAGE_SIZE, exported
from labcal.core.views.pages import download, picture
from labcal.metrology import kinds

REVIEWS_SHOWN = 10


def overview(request: HttpRequest) -> HttpResponse:
    context = {
        "gaps": chains.laboratory_gaps(timezone.localdate()),
        "doubts": Doubt.objects.filter(decided_at=None).select_related("instrument"),
        "reviews": ImpactReview.listed()[:REVIEWS_SHOWN],
        "head": audit.head(),
    }
    return render(request, "certificates/traceability.html", context)


def certificate_chain(request: HttpRequest, pk: int) -> HttpResponse:
    """With `?point=ID`, that of one point."""
    certificate = get_object_or_404(Certificate, pk=pk)
    points = {str(point.origin.id): point for point in certificate.worksheet.points}
    chosen = points.get(request.GET.get("point", ""))
    links, gaps = chains.certificate_chain(certificate, chosen.origin.id if chosen else None)
    lines = [
        kinds.NAMES[certificate.facts.item.kind],
        f"{certificate.number or 'Not yet numbered'}, {certificate.measured_on}",
    ]
    item = Box(certificate.item_name, lines, certificate.get_absolute_url(), tone="item")
    return _chain_page(request, certificate, links, gaps, item, points=points.values(), chosen=chosen)


def instrument_chain(request: HttpRequest, pk: int) -> HttpResponse:
    instrument, form = get_object_or_404(Instrument, pk=pk), DayForm(request.GET)
    links = chains.Tracer().of_instrument(
        instrument, (form.is_valid() and form.cleaned_data["on"]) or timezone.localdate()
    )
    return _chain_page(request, instrument, links, chains.gaps_of(links), None, form=form)


def dependents(request: HttpRequest, subject_type: str, pk: int) -> HttpResponse:
    if subject_type not in reliances.SUBJECTS:
        raise Http404
    subject: Any = get_object_or_404(reliances.SUBJECTS[subject_type], pk=pk)
    form = PeriodForm(request.GET)
    found = reliances.dependents(subject, **form.cleaned_data) if form.is_valid() else {}
    ids = sorted(found, reverse=True)
    if "export" in request.GET:
        header = ["Certificate", "Instrument", "Customer", "Calibrated", "Status", "Level", "Points (°C)"]
        rows: Iterator[list[Any]] = (
            [
                each.number,
                each.item_name,
                each.customer_name,
                each.measured_on,
                each.status,
                how.level,
                " ".join(f"{t:g}" for t in how.nominals),
            ]
            for each, how in reliances.with_certificates(ids, found)
        )
        return exported(request, header, rows, name=f"Certificates that depend on {subject}")
    page = Paginator(ids, PAGE_SIZE).get_page(request.GET.get("page"))
    is_reviewable = isinstance(subject, CalibrationRecord | Characterisation) or getattr(subject, "is_standard", False)
    context = {
        "record": subject,
        "form": form,
        "page": page,
        "rows": list(reliances.with_certificates(page.object_list, found)),
        "is_reviewable": is_reviewable,
    }
    return render(request, "certificates/dependents.html", context)


def instrument_errors(request: HttpRequest, pk: int) -> HttpResponse:
    if not (plot := errors_plot(get_object_or_404(Instrument, pk=pk))):
        raise Http404
    return picture(plot)


def characterisation_report(request: HttpRequest, pk: int) -> HttpResponse:
    study = get_object_or_404(Characterisation, pk=pk)
    return download(reports.study_report(study), name=f"{study}.pdf", content_type="application/pdf")


def _chain_page(
    request: HttpRequest, record: object, links: list[Link], gaps: list[Gap], item: Box | None, **context: Any
) -> HttpResponse:
    listed = {
        (link.record or link.instrument).origin: (USES[link.use], link) for first in links for link in first.walk()
    }
    return render(
        request,
        "certificates/chain.html",
        {"record": record, "diagram": Diagram(links, item), "links": listed.values(), "gaps": gaps, **context},
    )
