"""Every app brings its pages as `urlpatterns` and its REST resources as `router`."""

from django.urls import include, path
from django.views.generic import TemplateView
from rest_framework.routers import DefaultRouter

from labcal.core import parts
from labcal.core.api.schema import SchemaView

api = DefaultRouter(use_regex_path=False)
api.include_format_suffixes = False
for routes in parts.discover("urls"):
    api.registry.extend(routes.router.registry)

urlpatterns = [
    *(path("", include(routes)) for routes in parts.discover("urls")),
    path("api/v1/schema/", SchemaView.as_view(), name="schema"),
    path("api/v1/docs/", TemplateView.as_view(template_name="core/api_docs.html"), name="api_docs"),
    path("api/v1/", include(api.urls)),
]

handler400 = "labcal.core.api.errors.unreadable"
handler404 = "labcal.core.views.errors.not_found"
