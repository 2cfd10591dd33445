from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render

from budgets.forms.observations import WORDING, ObservationForm, observed_values
from budgets.models import Observation, Session
from budgets.services import observations
from labcal.core.roles import Right
from labcal.core.views.pages import actor, form_page, posted, reason_page
from labcal.metrology.observations import TESTS


def observation_new(request: HttpRequest, pk: int) -> HttpResponse:
    """`?test=` names the thermometer and the kind of test, as in 12:hysteresis."""
    actor(request, Right.WORK)
    session = get_object_or_404(Session, pk=pk)
    instrument_id, _, kind = request.GET.get("test", "").partition(":")
    instrument = next((each for each in observations.thermometers_in(session) if str(each.pk) == instrument_id), None)
    if not instrument or kind not in TESTS:
        raise Http404
    return _test_page(request, Observation(session=session, instrument=instrument), kind)


def observation_edit(request: HttpRequest, pk: int) -> HttpResponse:
    observation = get_object_or_404(Observation, pk=pk)
    return _test_page(request, observation, observation.test.kind)


def observation_detail(request: HttpRequest, pk: int) -> HttpResponse:
    observation = get_object_or_404(Observation, pk=pk)
    facts = [
        ("Thermometer", observation.instrument),
        ("Channel", observation.channel if observation.instrument.channels > 1 else ""),
        ("Holds for", observation.point or "Every point of the session"),
        *observed_values(observation),
    ]
    return render(request, "budgets/observation.html", {"record": observation, "facts": facts})


def observation_remove(request: HttpRequest, pk: int) -> HttpResponse:
    user, observation = actor(request, Right.WORK), get_object_or_404(Observation, pk=pk)
    return reason_page(
        request,
        observation.session,
        lambda reason: observations.remove_observation(actor=user, observation=observation, reason=reason),
        title=f"Remove “{observation}”",
        button="Remove",
        intro="The audit trail keeps what it held.",
    )


def _test_page(request: HttpRequest, observation: Observation, kind: str) -> HttpResponse:
    user = actor(request, Right.WORK)
    return form_page(
        request,
        ObservationForm(posted(request), instance=observation, test=TESTS[kind]),
        lambda form: (
            observations.save_observation(actor=user, observation=form.instance, reason=form.change_reason).session
        ),
        title=f"{TESTS[kind].title} of {observation.instrument}",
        intro=WORDING[kind][0],
        back=observation.session,
    )
