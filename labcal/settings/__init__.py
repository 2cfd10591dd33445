from importlib.metadata import version
from pathlib import Path
from urllib.parse import urlsplit

import django_stubs_ext
from font_source_sans_pro import font_directory

from labcal import environment
from labcal.settings.access import *  # noqa: F403
from labcal.settings.services import *  # noqa: F403
from labcal.settings.services import LABCAL_DATA

django_stubs_ext.monkeypatch()

PACKAGE = Path(__file__).resolve().parent.parent
LABCAL_VERSION = version("labcal")
LABCAL_URL = environment.public_url()
LABCAL_LOCAL_URL = "http://127.0.0.1:8000"  # `labcal serve` sets the port
LABCAL_APPS = ["labcal.core", "instruments", "budgets", "certificates"]

DEBUG = False
SECRET_KEY = environment.secret_key(LABCAL_DATA)
ALLOWED_HOSTS = ["localhost", "127.0.0.1", "[::1]", *([urlsplit(LABCAL_URL).hostname or ""] if LABCAL_URL else [])]
CSRF_TRUSTED_ORIGINS = [LABCAL_URL] if LABCAL_URL else []

INSTALLED_APPS = [
    *LABCAL_APPS,
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.sessions",
    "django.contrib.messages",
    "django.contrib.staticfiles",
    "django.forms",
    "axes",
    "django_otp",
    "django_otp.plugins.otp_static",
    "django_otp.plugins.otp_totp",
    "django_filters",
    "django_htmx",
    "rest_framework",
    "drf_spectacular",
    "drf_spectacular_sidecar",
]
MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "labcal.core.middleware.set_content_policy",
    "labcal.core.limits.LimitsMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "labcal.core.sign_in.renew_active_sessions",
    "labcal.core.middleware.enter_laboratory",
    "django.contrib.auth.middleware.LoginRequiredMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "axes.middleware.AxesMiddleware",
]
ROOT_URLCONF = "labcal.urls"
WSGI_APPLICATION = "labcal.wsgi.application"

# A wheel carries the templates inside the package; a checkout keeps them beside it.
TEMPLATE_FOLDER = PACKAGE / "templates" if (PACKAGE / "templates").is_dir() else PACKAGE.parent / "templates"
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [TEMPLATE_FOLDER],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
                "labcal.core.navigation.frame",
            ],
            "builtins": ["labcal.core.templatetags.labcal"],
        },
    }
]
FORM_RENDERER = "django.forms.renderers.TemplatesSetting"

DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

LANGUAGE_CODE = "en"
USE_I18N = False
TIME_ZONE = "UTC"

STATIC_URL = "/static/"
FONT_FOLDER = Path(font_directory)
STATICFILES_DIRS = [("fonts", FONT_FOLDER)]
WHITENOISE_USE_FINDERS = True

LABCAL_MAIL_IS_CONFIGURED = bool(environment.mail())
globals().update(environment.mail())

REST_FRAMEWORK = {
    "DEFAULT_AUTHENTICATION_CLASSES": [
        "labcal.core.api.access.BearerAuthentication",
        "rest_framework.authentication.SessionAuthentication",
    ],
    "DEFAULT_PERMISSION_CLASSES": ["labcal.core.api.access.HasRole"],
    "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
    "DEFAULT_PARSER_CLASSES": ["labcal.core.api.parsing.JSONParser"],
    "DEFAULT_CONTENT_NEGOTIATION_CLASS": "labcal.core.api.parsing.Negotiation",
    "DEFAULT_PAGINATION_CLASS": "labcal.core.api.paging.Paging",
    "DEFAULT_FILTER_BACKENDS": ["django_filters.rest_framework.DjangoFilterBackend"],
    "DEFAULT_SCHEMA_CLASS": "drf_spectacular.openapi.AutoSchema",
    "EXCEPTION_HANDLER": "labcal.core.api.errors.handle",
    "TEST_REQUEST_DEFAULT_FORMAT": "json",
    "URL_FORMAT_OVERRIDE": None,
}
FILTERS_EMPTY_CHOICE_LABEL = "All"
SPECTACULAR_SETTINGS = {
    "TITLE": "LabCal",
    "DESCRIPTION": "Temperatures are in °C, differences and uncertainties in K, resistance in Ω and emf in µV.",
    "VERSION": LABCAL_VERSION,
    "OAS_VERSION": "3.1.0",
    "SCHEMA_PATH_PREFIX": "/api/v1",
    "COMPONENT_SPLIT_REQUEST": True,
    "SERVE_INCLUDE_SCHEMA": False,
    "POSTPROCESSING_HOOKS": ["labcal.core.api.schema.add_refusals", "labcal.core.api.schema.use_json_schema"],
}

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"plain": {"format": "{asctime} {levelname} {name}: {message}", "style": "{"}},
    "handlers": {"console": {"class": "logging.StreamHandler", "formatter": "plain"}},
    "root": {"handlers": ["console"], "level": "WARNING"},
    "loggers": {
        "django": {"handlers": [], "level": "WARNING"},
        "django.request": {"level": "ERROR"},
        "waitress.queue": {"level": "ERROR"},
        "fontTools": {"level": "ERROR"},
    },
}
