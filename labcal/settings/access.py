"""Sign-in, sessions, transport security and the limits on requests."""

import os
from datetime import timedelta

from django.core.exceptions import ImproperlyConfigured

from labcal import environment


def _count(name: str, default: int) -> int:
    text = os.environ.get(name) or str(default)
    if not (text.isdecimal() and len(text) < 10 and int(text) > 0):
        raise ImproperlyConfigured(f"{name} must be a whole number from 1 to 999999999, such as {default}.")
    return int(text)


AUTH_USER_MODEL = "core.User"
AUTHENTICATION_BACKENDS = ["labcal.core.sign_in.ThrottledBackend"]
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": "django.contrib.auth.password_validation.MinimumLengthValidator", "OPTIONS": {"min_length": 10}},
    {"NAME": "django.contrib.auth.password_validation.CommonPasswordValidator"},
]
LOGIN_URL = LOGOUT_REDIRECT_URL = "sign_in"
LOGIN_REDIRECT_URL = "home"

# By the pair: behind a proxy everyone has one address, and by name alone a stranger anywhere could lock a person out.
AXES_LOCKOUT_PARAMETERS = [["username", "ip_address"]]
AXES_FAILURE_LIMIT = 5
AXES_COOLOFF_TIME = timedelta(minutes=15)
AXES_RESET_ON_SUCCESS = True
AXES_RESET_COOL_OFF_ON_FAILURE_DURING_LOCKOUT = False
AXES_LOCKOUT_CALLABLE = "labcal.core.sign_in.locked_out"
AXES_SENSITIVE_PARAMETERS = ["current", "repeated", "code", "csrfmiddlewaretoken"]  # axes stores a failed form
AXES_ENABLE_ADMIN = AXES_VERBOSE = False
OTP_TOTP_ISSUER = "LabCal"
OTP_TOTP_THROTTLE_FACTOR = OTP_STATIC_THROTTLE_FACTOR = 0  # axes counts wrong codes together with wrong passwords

SESSION_COOKIE_NAME = "labcal_session"
SESSION_COOKIE_AGE = 60 * _count("LABCAL_IDLE_MINUTES", 120)
SESSION_EXPIRE_AT_BROWSER_CLOSE = True

SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = SECURE_SSL_REDIRECT = environment.public_url().startswith("https://")
SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = SECURE_SSL_REDIRECT
SECURE_HSTS_SECONDS = 365 * 86400 if SECURE_SSL_REDIRECT else 0
SECURE_REDIRECT_EXEMPT = ["^healthz$"]

DATA_UPLOAD_MAX_MEMORY_SIZE = 10 * 2**20
DATA_UPLOAD_MAX_NUMBER_FIELDS = 50_000
LABCAL_REQUESTS_PER_MINUTE = _count("LABCAL_REQUESTS_PER_MINUTE", 3000)
LABCAL_PUBLIC_REQUESTS_PER_MINUTE = _count("LABCAL_PUBLIC_REQUESTS_PER_MINUTE", 60)
