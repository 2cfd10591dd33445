from typing import Any

from django.contrib import messages
from django.db.models import Count, Prefetch, Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST

from budgets.filters import SessionFilter
from budgets.forms.sessions import AddInstrumentsForm, SessionForm, instrument_choices
from budgets.models import Order, Procedure, Reading, Session
from budgets.models.points import EQUIPMENT
from budgets.services import evaluations, repeats, sessions
from budgets.services.observations import thermometers_in
from budgets.services.worksheets import Gatherer
from instruments.models import Instrument
from labcal.core import parts
from labcal.core.models import Record
from labcal.core.roles import Right
from labcal.core.services import jobs
from labcal.core.templatetags.labcal import badge, number
from labcal.core.views.lists import Action, Column, list_page
from labcal.core.views.pages import act, actor, form_page, posted, reason_page
from labcal.metrology.observations import TESTS
from labcal.metrology.origins import Origin
from labcal.metrology.worksheet import Remark

NAMED_IN_LISTS = 3


def _instruments(session: Session) -> str:
    names = [str(order.instrument) for order in session.orders.all()]
    more = len(names) - NAMED_IN_LISTS
    return ", ".join(names[:NAMED_IN_LISTS]) + (f" and {more} more" if more > 0 else "")


COLUMNS = [
    Column("Session", lambda session: session, "id"),
    Column("Instruments", _instruments),
    Column("Procedure", lambda session: session.procedure.name, "procedure__name"),
    Column("Started", lambda session: session.started_on, "started_on"),
    Column("By", lambda session: session.started_by.username),
    Column("Status", lambda session: badge(session.status), "status"),
]


def session_list(request: HttpRequest) -> HttpResponse:
    orders = Prefetch("orders", Order.objects.select_related("instrument").order_by("id"))
    return list_page(
        request,
        Session.objects.select_related("procedure", "started_by").prefetch_related(orders),
        SessionFilter,
        COLUMNS,
        title="Sessions",
        empty="A session compares instruments with a reference at several points. Start the first one.",
        add=Action("Start a session", reverse("session_new")),
        related=[Action("Orders", reverse("order_list"))],
    )


def session_detail(request: HttpRequest, pk: int) -> HttpResponse:
    session, gatherer = get_object_or_404(Session, pk=pk), Gatherer()
    job = jobs.latest(evaluations.TASK, session)
    standings = [evaluations.standing(order, gatherer) for order in session.placed_orders()]
    count = Count("readings", filter=Q(readings__status=Reading.Status.CURRENT))
    points = session.points.select_related("technician", *EQUIPMENT).annotate(count=count).order_by("measured_on", "id")
    unmeasured = {point.origin for point in points if not point.count}
    context = {
        "record": session,
        "facts": _facts(session),
        "job": job,
        "standings": [(standing, *_state(standing, unmeasured)) for standing in standings],
        "states": {standing.state for standing in standings},
        "points": points,
        "imports": session.log_imports.defer("preview"),
        "observations": session.observations.select_related("instrument", "point"),
        "tests": [
            (thermometer, suited)
            for thermometer in thermometers_in(session)
            if (suited := [(kind, test.title) for kind, test in TESTS.items() if thermometer.kind in test.suits])
        ],
        "may_change": actor(request).may(Right.WORK) and session.is_open,
        "sections": [app.section(session) for app in parts.discover("session_page")],
    }
    return render(request, "budgets/session.html", context)


def session_new(request: HttpRequest) -> HttpResponse:
    user = actor(request, Right.WORK)

    def start(form: SessionForm) -> str:
        session = sessions.start_session(
            actor=user, session=form.instance, instruments=form.cleaned_data["instruments"]
        )
        return reverse("point_new", args=[session.pk])

    initial = {"instruments": request.GET.getlist("instrument"), "procedure": request.GET.get("procedure")}
    is_ready = Procedure.objects.filter(status=Procedure.Status.APPROVED).exists()
    intro = "" if is_ready else "No procedure is approved yet. A quality manager can approve one under Procedures."
    form = SessionForm(posted(request), initial=initial)
    return form_page(request, form, start, title="Start a session", button="Start, and choose the points", intro=intro)


def calibrate_again(request: HttpRequest, pk: int) -> HttpResponse:
    user, instrument = actor(request, Right.WORK), get_object_or_404(Instrument, pk=pk)
    if not (found := repeats.last_time(instrument)):
        return redirect(reverse("session_new", query={"instrument": pk}))
    before, latest = found[1][0].session, Session.objects.filter(place=found[1][0].session.place).first()
    initial = {
        name: getattr(latest, name)
        for name in ("place", "ambient_temperature", "ambient_variation", "ambient_humidity")
    }
    form = SessionForm(posted(request), initial=initial | {"procedure": before.procedure.latest_version.pk})
    del form.fields["instruments"]

    def start(form: SessionForm) -> Record:
        session, refusals = repeats.repeat(actor=user, instrument=instrument, session=form.instance)
        for refusal in refusals:
            messages.error(request, refusal)
        return session if refusals else session.points.all()[0]

    intro = (
        f"As in {before}: at {', '.join(point.label for point in found[1])}, with the same equipment. Check "
        "the ambient conditions."
    )
    return form_page(
        request, form, start, title="Calibrate again", intro=intro, button="Start, and enter readings", back=instrument
    )


def session_edit(request: HttpRequest, pk: int) -> HttpResponse:
    user = actor(request, Right.WORK)
    return form_page(
        request,
        SessionForm(posted(request), instance=get_object_or_404(Session, pk=pk)),
        lambda form: sessions.save_session(actor=user, session=form.instance, reason=form.change_reason),
        title="Edit the session",
        back=Session.objects.get(pk=pk),
    )


def search_instruments(request: HttpRequest) -> HttpResponse:
    choices = instrument_choices(request.GET.getlist("instruments"), request.GET.get("find", "").strip())
    return render(request, "budgets/parts/instrument_choices.html", choices)


def add_instruments(request: HttpRequest, pk: int) -> HttpResponse:
    user, session = actor(request, Right.WORK), get_object_or_404(Session, pk=pk)
    return form_page(
        request,
        AddInstrumentsForm(posted(request)),
        lambda form: sessions.add_instruments(
            actor=user, session=session, instruments=form.cleaned_data["instruments"]
        ),
        title="Add instruments",
        button="Add",
        back=session,
    )


def remove_instrument(request: HttpRequest, pk: int, order_pk: int) -> HttpResponse:
    user, session = actor(request, Right.WORK), get_object_or_404(Session, pk=pk)
    instrument = get_object_or_404(session.orders, pk=order_pk).instrument
    return reason_page(
        request,
        session,
        lambda reason: sessions.remove_instrument(actor=user, session=session, instrument=instrument, reason=reason),
        title=f"Take {instrument} out of the session",
        button="Take it out",
        intro="Its readings stay on record.",
    )


def session_cancel(request: HttpRequest, pk: int) -> HttpResponse:
    user, session = actor(request, Right.WORK), get_object_or_404(Session, pk=pk)
    return reason_page(
        request,
        session,
        lambda reason: sessions.cancel_session(actor=user, session=session, reason=reason),
        title="Cancel the session",
        button="Cancel the session",
        intro="Its readings stay on record, but no certificate can use them.",
    )


@require_POST
def session_calculate(request: HttpRequest, pk: int) -> HttpResponse:
    user, session = actor(request, Right.WORK), get_object_or_404(Session, pk=pk)
    return act(request, lambda: evaluations.recalculate(actor=user, session=session), then=session)


def _state(standing: evaluations.Standing, unmeasured: set[Origin]) -> tuple[str, list[Remark]]:
    """With the problems to show. A point that has not been reached yet is none."""
    if standing.state != "blocked" or not standing.results:
        return standing.state, []
    problems = [each for each in standing.results.problems if each.origin not in unmeasured]
    return "blocked" if problems else "measuring", problems


def _facts(session: Session) -> list[tuple[str, Any]]:
    variation = f" ± {number(session.ambient_variation)} K" if session.ambient_variation is not None else ""
    humidity = f", {number(session.ambient_humidity)} % RH" if session.ambient_humidity is not None else ""
    return [
        ("Procedure", session.procedure),
        ("Started", f"{session.started_on} by {session.started_by}"),
        ("Ambient", f"{number(session.ambient_temperature)} °C{variation}{humidity}"),
        ("Place of work", session.place),
        ("Notes", session.notes),
    ]
