from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render

from instruments.forms.records import CalibrationRecordForm, CharacterisationForm
from instruments.models import CalibrationRecord, Characterisation, Instrument
from instruments.models.dated import DatedRecord
from instruments.presentation.standards import comparison_plot, comparison_remarks
from instruments.services import records
from instruments.services.histories import Recalibration
from labcal.core.forms.base import FileForm, RecordForm
from labcal.core.roles import Right
from labcal.core.templatetags.labcal import number
from labcal.core.views.approvals import draft_page
from labcal.core.views.pages import actor, form_page, picture, posted
from labcal.metrology.terms import LABELS

FORMS: dict[type[DatedRecord], type[RecordForm[Any]]] = {
    CalibrationRecord: CalibrationRecordForm,
    Characterisation: CharacterisationForm,
}


def record_new(request: HttpRequest, pk: int, model: type[DatedRecord]) -> HttpResponse:
    instrument = get_object_or_404(Instrument, pk=pk)
    form = FORMS[model](posted(request), instance=model(instrument=instrument))
    return draft_page(request, form, title=f"Add a {model._meta.verbose_name}", back=instrument)


def record_edit(request: HttpRequest, pk: int, model: type[DatedRecord]) -> HttpResponse:
    return draft_page(request, FORMS[model](posted(request), instance=get_object_or_404(model, pk=pk)))


def calibration_record_detail(request: HttpRequest, pk: int) -> HttpResponse:
    record = get_object_or_404(CalibrationRecord, pk=pk)
    stated = {figure.term for figure in record.all_figures}
    if record.covers_interpolation:
        stated.add("reference_interpolation")
    found = Recalibration(record)
    if any(change.size for _, change in found.changes):
        stated.add(record.drift_term)
    context = {
        "record": record,
        "facts": _facts(record),
        "unstated": [LABELS[term] for term in record.needs.required if term not in stated],
        "remarks": comparison_remarks(found),
        "residuals": record.fit
        and list(zip(record.fit.temperatures, record.fit.signals, record.fit.residuals, strict=True)),
    }
    return render(request, "instruments/calibration_record.html", context)


def record_comparison(request: HttpRequest, pk: int) -> HttpResponse:
    return picture(comparison_plot(get_object_or_404(CalibrationRecord, pk=pk)))


def record_scan(request: HttpRequest, pk: int) -> HttpResponse:
    user, record = actor(request, Right.WORK), get_object_or_404(CalibrationRecord, pk=pk)
    return form_page(
        request,
        FileForm(posted(request), request.FILES or None),
        lambda form: records.attach_scan(actor=user, record=record, **form.upload),
        title="Attach the certificate's scan",
        intro="A PDF, PNG or JPEG file.",
        button="Attach",
        back=record,
    )


def _facts(record: CalibrationRecord) -> list[tuple[str, object]]:
    def measure(value: float | None, unit: str) -> str:
        return "" if value is None else f"{number(value)} {unit}"

    return [
        ("Standard", record.instrument),
        ("Issuer", record.issuer),
        ("Issuer's accreditation", record.accreditation),
        ("Traceable to", record.traceable_to),
        ("Date of measurement", record.measured_on),
        ("Valid until", record.valid_until),
        ("Calibrated range", record.range_text),
        ("Margin", measure(record.allowed_margin, record.change_unit) if record.range_text else ""),
        ("Certified value", measure(record.assigned_value, record.range_unit)),
        ("At this calibration", "" if record.intervention == "none" else record.get_intervention_display()),
        ("Value as found", measure(record.as_found_value, record.range_unit)),
        ("Measuring current", measure(record.current, "mA")),
        ("Uncertainty holds between its points", record.covers_interpolation or ""),
        ("Notes", record.notes),
    ]
