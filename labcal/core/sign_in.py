"""How passwords are checked, and how long a sign-in lasts."""

import time
from typing import Any

from axes.backends import AxesStandaloneBackend
from django.conf import settings
from django.contrib.auth.backends import ModelBackend
from django.contrib.auth.signals import user_logged_in
from django.dispatch import receiver
from django.http import HttpRequest, HttpResponse
from django_htmx.http import HttpResponseClientRefresh

from labcal.core import rates
from labcal.core.middleware import Handler

_ACTIVE_AT = "active_at"
_RENEWED_AFTER_SECONDS = 30


class ThrottledBackend(AxesStandaloneBackend, ModelBackend):
    """One backend for both steps, so that no password can be checked around the lockout."""

    def authenticate(self, request: Any, username: Any = None, password: Any = None, **options: Any) -> Any:
        AxesStandaloneBackend.authenticate(self, request, username, password, **options)
        return ModelBackend.authenticate(self, request, username, password, **options)


def locked_out(request: HttpRequest, *_: object) -> HttpResponse:
    seconds = int(settings.AXES_COOLOFF_TIME.total_seconds())
    message = (
        f"A wrong password or code was given {settings.AXES_FAILURE_LIMIT} times for this account. "
        f"Try again in {seconds // 60} minutes."
    )
    return rates.too_many(request, message, seconds)


@receiver(user_logged_in)
def _begin(request: HttpRequest, **_: object) -> None:
    request.session.clear_expired()
    request.session[_ACTIVE_AT] = time.time()


def renew_active_sessions(get_response: Handler) -> Handler:
    """A session expires SESSION_COOKIE_AGE after it was last saved. What a person does saves it; polling does not."""

    def middleware(request: HttpRequest) -> HttpResponse:
        if _is_polling(request):
            return get_response(request) if request.user.is_authenticated else HttpResponseClientRefresh()
        if request.user.is_authenticated and time.time() - request.session.get(_ACTIVE_AT, 0) > _RENEWED_AFTER_SECONDS:
            request.session[_ACTIVE_AT] = time.time()
        return get_response(request)

    return middleware


def _is_polling(request: HttpRequest) -> bool:
    """A page that waits for a job fetches its own main part again and again."""
    return request.method == "GET" and request.headers.get("HX-Target") == "main"
