from typing import Any

from django.db.models import Max, Q, QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.urls import reverse
from django.utils import timezone

from instruments.filters import InstrumentFilter
from instruments.forms.register import InstrumentForm
from instruments.models import Instrument
from instruments.presentation.standards import drift_rows, interval_reasoning
from instruments.services import histories, register
from instruments.views import exports
from instruments.views.moving_in import import_link
from labcal.core import parts
from labcal.core.roles import Right
from labcal.core.templatetags.labcal import badge, number
from labcal.core.views.lists import Action, Column, list_page
from labcal.core.views.pages import actor, form_page, posted, reason_page
from labcal.metrology import kinds

NEW = {
    "instrument": ("Register a thermometer", kinds.CALIBRATABLE),
    "standard": ("Register a standard", (*kinds.THERMOMETERS, *kinds.ELECTRICAL, *kinds.FIXED)),
    "source": ("Register a source", kinds.SOURCES),
}
STATUS_CHANGES = {
    "quarantined": ("Quarantine", "It cannot serve as equipment until a quality manager returns it to use."),
    "retired": ("Retire", "It stays on record, but can no longer be used."),
    "active": ("Return to use", "Say what shows that it is fit for use."),
}
_NAMING = [
    Column("Instrument", lambda instrument: instrument, "asset_number"),
    Column("Kind", lambda instrument: instrument.kind_name, "kind"),
    Column("Maker and model", lambda instrument: f"{instrument.maker} {instrument.model}", "maker"),
    Column("Serial number", lambda instrument: instrument.serial_number, "serial_number"),
]
_VALIDITY = [
    Column("Valid until", lambda instrument: instrument.valid_until, "valid_until"),
    Column("Status", lambda instrument: badge(_standing(instrument)), "status"),
]


def instrument_list(request: HttpRequest) -> HttpResponse:
    columns = [
        *_NAMING,
        Column("Belongs to", lambda instrument: instrument.customer or "This laboratory", "customer__name"),
        Column("Status", lambda instrument: badge(instrument.status), "status"),
    ]
    return list_page(
        request,
        Instrument.objects.select_related("customer"),
        InstrumentFilter,
        columns,
        title="Instruments",
        empty="Nothing is registered yet. Begin with the thermometer that you want to calibrate.",
        add=Action(NEW["instrument"][0], reverse("instrument_new")),
        related=[Action("Customers", reverse("customer_list")), *import_link(request, "instruments")],
        export=exports.INSTRUMENTS,
    )


def standard_list(request: HttpRequest) -> HttpResponse:
    return list_page(
        request,
        _with_validity(Instrument.objects.filter(is_standard=True), "calibrationrecords"),
        InstrumentFilter,
        [*_NAMING, *_VALIDITY],
        title="Standards",
        empty="Register your reference thermometer, then add its calibration certificate as a record.",
        add=Action(NEW["standard"][0], reverse("standard_new")),
        related=[Action("Calibration records", reverse("calibrationrecord_list")), *import_link(request, "standards")],
        export=[*exports.EQUIPMENT, _VALIDITY[0]],
    )


def source_list(request: HttpRequest) -> HttpResponse:
    return list_page(
        request,
        _with_validity(Instrument.objects.filter(kind__in=kinds.SOURCES, customer=None), "characterisations"),
        InstrumentFilter,
        [*_NAMING, *_VALIDITY],
        title="Sources",
        empty="Register a bath, dry block or ice point, then add its stability and uniformity as a characterisation.",
        add=Action(NEW["source"][0], reverse("source_new")),
        related=import_link(request, "sources"),
        export=[*exports.EQUIPMENT, _VALIDITY[0]],
    )


def instrument_detail(request: HttpRequest, pk: int) -> HttpResponse:
    instrument = get_object_or_404(Instrument, pk=pk)
    context: dict[str, Any] = {
        "record": instrument,
        "facts": _facts(instrument),
        "records": instrument.calibrationrecords.all(),
        "characterisations": instrument.characterisations.all(),
        "outlooks": [
            (each, drift_rows(each), interval_reasoning(each))
            for each in histories.outlooks(instrument, timezone.localdate())
        ],
        "checks": instrument.checks.all(),
        "doubts": instrument.doubts.all(),
        "events": instrument.events.select_related("recorded_by"),
        "is_checkable": instrument.is_standard and instrument.kind not in kinds.FIXED,
        "is_calibratable": instrument.kind in kinds.CALIBRATABLE and instrument.status != Instrument.Status.RETIRED,
        # What the layers above know of it, such as its calibrations.
        "sections": [app.section(instrument) for app in parts.discover("instrument_page")],
    }
    return render(request, "instruments/instrument.html", context)


def instrument_new(request: HttpRequest, role: str) -> HttpResponse:
    title, offered = NEW[role]
    initial = {"is_standard": role == "standard", "customer": request.GET.get("customer")}
    form = InstrumentForm(posted(request), offered=offered, is_own=role != "instrument", initial=initial)
    return _instrument_form(request, form, title=title)


def instrument_edit(request: HttpRequest, pk: int) -> HttpResponse:
    instrument = get_object_or_404(Instrument, pk=pk)
    form = InstrumentForm(posted(request), instance=instrument, offered=kinds.NAMES, is_own=not instrument.customer_id)
    return _instrument_form(request, form, title=f"Edit {instrument}", back=Instrument.objects.get(pk=pk))


def instrument_status(request: HttpRequest, pk: int, status: str) -> HttpResponse:
    user, instrument = actor(request, Right.WORK), get_object_or_404(Instrument, pk=pk)
    verb, intro = STATUS_CHANGES[status]
    return reason_page(
        request,
        instrument,
        lambda reason: register.set_status(actor=user, instrument=instrument, status=status, reason=reason),
        title=f"{verb}: {instrument}",
        button=verb,
        intro=intro,
    )


def _instrument_form(request: HttpRequest, form: InstrumentForm, **context: Any) -> HttpResponse:
    user = actor(request, Right.WORK)
    return form_page(
        request,
        form,
        lambda form: register.save_instrument(actor=user, instrument=form.instrument(), reason=form.change_reason),
        **context,
    )


def _with_validity(instruments: QuerySet[Instrument], records: str) -> QuerySet[Instrument]:
    latest = Max(f"{records}__valid_until", filter=Q(**{f"{records}__status": "approved"}))
    return instruments.annotate(valid_until=latest).order_by("asset_number", "serial_number")


def _standing(instrument: Any) -> str:
    if instrument.status != Instrument.Status.ACTIVE:
        return str(instrument.status)
    if not instrument.valid_until:
        return "no_record"
    return "expired" if instrument.valid_until < timezone.localdate() else "active"


def _facts(instrument: Instrument) -> list[tuple[str, object]]:
    def measure(value: float | None, unit: str) -> str:
        return f"{number(value)} {unit}" if value is not None else ""

    return [
        ("Maker and model", f"{instrument.maker} {instrument.model}".strip()),
        ("Serial number", instrument.serial_number),
        ("Asset number", instrument.asset_number),
        ("Belongs to", instrument.customer or "This laboratory"),
        ("Range", instrument.range_text),
        ("Read in", instrument.unit if instrument.kind in kinds.CALIBRATABLE else ""),
        ("Scale division", measure(instrument.scale_division, instrument.unit)),
        ("Read to", measure(instrument.reading_step, instrument.unit)),
        ("Channels", instrument.channels if instrument.channels > 1 else ""),
        ("Liquid", instrument.get_liquid_display()),
        ("Apparent expansion", measure(instrument.liquid_expansion, "/K")),
        ("Specified stem temperature", measure(instrument.specified_stem_temperature, "°C")),
        ("Wires", instrument.wires),
        ("Probe diameter", measure(instrument.probe_diameter, "mm")),
        ("Element length", measure(instrument.element_length, "mm")),
        ("Calibration interval", measure(instrument.interval_months, "months")),
        ("Drift limit", measure(instrument.drift_limit, instrument.limit_unit)),
        ("Location", instrument.location),
        ("Notes", instrument.notes),
    ]
