from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render

from instruments.forms.records import CalibrationRecordForm, CharacterisationForm
from instruments.models import CalibrationRecord, Characterisation, Instrument
from instruments.models.dated import DatedRecord
from labcal.core.forms.base import RecordForm
from labcal.core.templatetags.labcal import number
from labcal.core.views.approvals import draft_page
from labcal.core.views.pages import posted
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
    unit = record.range_unit
    facts = [
        ("Standard", record.instrument),
        ("Issuer", record.issuer),
        ("Issuer's accreditation", record.accreditation),
        ("Date of measurement", record.measured_on),
        ("Valid until", record.valid_until),
        ("Calibrated range", record.range_text),
        ("Margin", f"{number(record.allowed_margin)} {'K' if unit == '°C' else unit}" if record.range_text else ""),
        ("Certified value", f"{number(record.assigned_value)} {unit}" if record.assigned_value is not None else ""),
        ("Measuring current", f"{number(record.current)} mA" if record.current is not None else ""),
        ("Uncertainty holds between its points", record.covers_interpolation or ""),
        ("Notes", record.notes),
    ]
    stated = {figure.term for figure in record.figures} | (
        {"reference_interpolation"} if record.covers_interpolation else set()
    )
    unstated = [LABELS[term] for term in record.needs.required if term not in stated]
    context = {"record": record, "facts": facts, "unstated": unstated}
    return render(request, "instruments/calibration_record.html", context)


def characterisation_detail(request: HttpRequest, pk: int) -> HttpResponse:
    record = get_object_or_404(Characterisation, pk=pk)
    facts = [
        ("Source", record.instrument),
        ("Configuration", record.configuration),
        ("Basis", record.basis),
        ("Date of measurement", record.measured_on),
        ("Valid until", record.valid_until),
        ("Range", record.range_text),
        ("Notes", record.notes),
    ]
    return render(request, "instruments/characterisation.html", {"record": record, "facts": facts})
