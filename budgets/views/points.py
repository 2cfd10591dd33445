from django.contrib import messages
from django.core.exceptions import ValidationError
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone

from budgets.forms.points import NewPointsForm, PointForm
from budgets.forms.run_sheet import RunSheet
from budgets.forms.sessions import MeasuredForm
from budgets.models import Point, Reading, Session
from budgets.models.points import EQUIPMENT
from budgets.services import points, readings
from budgets.services.sheet import columns_of
from labcal.core.errors import ConflictError
from labcal.core.models import Record, StoredFile
from labcal.core.roles import Right
from labcal.core.templatetags.labcal import number
from labcal.core.views.pages import actor, form_page, posted, reason_page
from labcal.metrology import kinds

SPARE_ROWS = 2


def point_new(request: HttpRequest, pk: int) -> HttpResponse:
    user, session = actor(request, Right.WORK), get_object_or_404(Session, pk=pk)
    point = Point(session=session, measured_on=timezone.localdate(), technician=user)
    alike = (
        Point.objects.filter(session__procedure=session.procedure).exclude(source__kind__in=kinds.FIXED).order_by("id")
    )
    if last := alike.filter(session=session).last() or alike.filter(source__customer=None).last():
        for name in (*EQUIPMENT, "configuration", "immersion_depth", "hole_diameter"):
            setattr(point, name, getattr(last, name))
    done = set(session.points.filter(is_discarded=False).values_list("nominal", flat=True))
    initial = {"temperatures": tuple(each for each in session.procedure.set_points if each not in done)}
    return form_page(
        request,
        NewPointsForm(posted(request), instance=point, initial=initial),
        lambda form: points.add_points(actor=user, points=form.points())[0],
        title="Add points",
        intro="These points share their equipment. Add any that need other equipment afterwards.",
        button="Add, and enter readings",
        back=session,
    )


def point_edit(request: HttpRequest, pk: int) -> HttpResponse:
    user = actor(request, Right.WORK)
    return form_page(
        request,
        PointForm(posted(request), instance=get_object_or_404(Point, pk=pk)),
        lambda form: points.save_point(actor=user, point=form.point(), reason=form.change_reason),
        title="Edit the point",
        back=Point.objects.get(pk=pk),
    )


def point_instruments(request: HttpRequest, pk: int) -> HttpResponse:
    user, point = actor(request, Right.WORK), get_object_or_404(Point, pk=pk)
    form = MeasuredForm(posted(request), initial={"orders": point.measured_orders()})
    form.set_records("orders", point.session.orders.order_by("id"), label=lambda order: str(order.instrument))

    def save(form: MeasuredForm) -> Point:
        given = form.cleaned_data
        return points.set_measured_orders(
            actor=user, point=point, measured=list(given["orders"]), reason=given["reason"]
        )

    return form_page(request, form, save, title="Choose the point's instruments", back=point)


def point_discard(request: HttpRequest, pk: int) -> HttpResponse:
    user, point = actor(request, Right.WORK), get_object_or_404(Point, pk=pk)
    return reason_page(
        request,
        point.session,
        lambda reason: points.discard_point(actor=user, point=point, reason=reason),
        title=f"Discard the point at {point.label}",
        button="Discard",
        intro="The point and its readings stay on record, and count for nothing.",
    )


def run_sheet(request: HttpRequest, pk: int) -> HttpResponse:
    point = get_object_or_404(Point.objects.select_related("session__procedure", *EQUIPMENT), pk=pk)
    siblings = list(point.session.points.filter(is_discarded=False))
    following: Record = siblings[siblings.index(point) + 1] if point in siblings[:-1] else point.session
    sheet = RunSheet(point, posted(request))
    refusals = _save(request, sheet) if request.method == "POST" else []
    if request.method == "POST" and request.get_preferred_type(["text/html", "application/json"]) == "application/json":
        return JsonResponse({"saved": not refusals, "refusals": refusals, **sheet.answer(is_saved=not refusals)})
    if request.method == "POST" and not refusals:
        messages.success(request, f"The readings at {point.label} are saved.")
        return redirect(following if "onward" in request.POST else point)
    context = {
        "record": point,
        "facts": _facts(point),
        "sheet": sheet,
        "refusals": refusals,
        "reason": request.POST.get("reason", ""),
        "siblings": siblings,
        "is_last": following == point.session,
        "may_change": actor(request).may(Right.WORK) and sheet.is_editable,
        "logs": StoredFile.objects.filter(pk__in={reading.file_id for reading in sheet.latest.values()}),
        "former": point.readings.exclude(status=Reading.Status.CURRENT).select_related("instrument", "entered_by"),
    }
    return render(request, "budgets/run_sheet.html", context)


def blank_sheets(request: HttpRequest, pk: int) -> HttpResponse:
    session = get_object_or_404(Session, pk=pk)
    cycles = range(1, session.procedure.minimum_cycles + SPARE_ROWS + 1)
    sheets = [(point, columns_of(point), cycles) for point in session.points.filter(is_discarded=False)]
    return render(request, "budgets/blank_sheets.html", {"record": session, "sheets": sheets})


def _save(request: HttpRequest, sheet: RunSheet) -> list[str]:
    """What stood in the way, if anything did."""
    user, changes = actor(request, Right.WORK), sheet.changes()
    if sheet.homeless:
        typed = " ".join(sheet.homeless)
        return [
            f"This point's thermometers were changed meanwhile, so these have no column any more: {typed}. "
            "Reload, and enter them again."
        ]
    try:
        if not sheet.errors:
            reason = request.POST.get("reason", "")
            readings.record_readings(actor=user, point=sheet.point, values=changes, reason=reason, seen=sheet.seen)
    except readings.OvertakenError as error:
        sheet.overtaken(error.found)
    except ConflictError as error:
        return list(error.reasons)
    except ValidationError as error:
        return error.messages
    return sheet.messages()


def _facts(point: Point) -> list[tuple[str, object]]:
    return [
        ("Source", point.source),
        ("Configuration", point.configuration),
        ("Reference", point.reference),
        ("Second reference", point.second_reference),
        ("Readout", point.readout),
        ("Second reference's readout", point.second_readout),
        ("Instruments' readout", point.item_readout),
        ("Standard resistor", point.resistor),
        ("Immersion", point.immersion_depth and f"{number(point.immersion_depth)} mm"),
        ("Measured", f"{point.measured_on} by {point.technician}"),
    ]
