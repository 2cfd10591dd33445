"""Events, intermediate checks, drift and doubts."""

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.utils import timezone

from instruments.forms.upkeep import CheckForm, DecisionForm, EventForm
from instruments.models import Doubt, Event, Instrument, IntermediateCheck
from instruments.presentation import standards
from instruments.services import checks, doubts, events, histories
from labcal.core.roles import Right
from labcal.core.views.pages import actor, form_page, numbered, picture, posted, reason_page


def event_new(request: HttpRequest, pk: int) -> HttpResponse:
    user, instrument = actor(request, Right.WORK), get_object_or_404(Instrument, pk=pk)
    form = EventForm(posted(request), instance=Event(instrument=instrument, happened_on=timezone.localdate()))
    return form_page(
        request,
        form,
        lambda form: events.record_event(actor=user, event=form.instance),
        title="Log an event",
        back=instrument,
    )


def check_new(request: HttpRequest, pk: int) -> HttpResponse:
    user, standard = actor(request, Right.WORK), get_object_or_404(Instrument, pk=pk, is_standard=True)
    last = standard.checks.first()
    usual = {"kind": last.kind, "limit": last.limit} if last else {"limit": standard.drift_limit}
    form = CheckForm(
        posted(request), instance=IntermediateCheck(instrument=standard, checked_on=timezone.localdate(), **usual)
    )
    return form_page(
        request,
        form,
        lambda form: checks.record_check(actor=user, check=form.instance),
        title="Record a check",
        back=standard,
    )


def check_void(request: HttpRequest, pk: int) -> HttpResponse:
    user, check = actor(request, Right.APPROVE), get_object_or_404(IntermediateCheck, pk=pk)
    return reason_page(
        request,
        check,
        lambda reason: checks.void_check(actor=user, check=check, reason=reason),
        title="Make the check void",
        button="Make it void",
        intro="For a check that was itself wrong, such as a mistyped reading. It stays on record.",
    )


def control_chart(request: HttpRequest, pk: int) -> HttpResponse:
    if not (found := list(IntermediateCheck.objects.filter(instrument=pk))):
        raise Http404
    return picture(standards.control_chart(found))


def drift_plot(request: HttpRequest, pk: int, number: int) -> HttpResponse:
    outlooks = histories.outlooks(get_object_or_404(Instrument, pk=pk), timezone.localdate())
    return picture(standards.drift_plot(numbered(outlooks, number)))


def doubt_detail(request: HttpRequest, pk: int) -> HttpResponse:
    doubt = get_object_or_404(Doubt, pk=pk)
    facts = [
        ("Standard", doubt.instrument),
        ("Last known good", doubt.last_good_on),
        ("Found", doubt.found_on),
        ("Found by", doubt.failed_record or doubt.failed_check),
        ("Decided", doubt.decided_at),
        ("Decided by", doubt.decided_by),
        ("Decision", doubt.decision),
    ]
    return render(request, "instruments/doubt.html", {"record": doubt, "facts": facts})


def doubt_decide(request: HttpRequest, pk: int) -> HttpResponse:
    user, doubt = actor(request, Right.APPROVE), get_object_or_404(Doubt, pk=pk)
    return form_page(
        request,
        DecisionForm(posted(request)),
        lambda form: doubts.decide(actor=user, doubt=doubt, **form.cleaned_data),
        title="Record your decision",
        intro=doubt.finding,
        back=doubt,
    )
