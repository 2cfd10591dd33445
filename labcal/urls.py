"""Every app brings its pages as `urlpatterns` and its REST resources as `router`."""

from django.urls import include, path
from drf_spectacular.views import SpectacularAPIView, SpectacularSwaggerSplitView
from rest_framework.routers import DefaultRouter

from labcal.core import parts

api = DefaultRouter(use_regex_path=False)
api.include_format_suffixes = False
for routes in parts.discover("urls"):
    api.registry.extend(routes.router.registry)

urlpatterns = [
    *(path("", include(routes)) for routes in parts.discover("urls")),
    path("api/v1/schema/", SpectacularAPIView.as_view(), name="schema"),
    path("api/v1/docs/", SpectacularSwaggerSplitView.as_view(url_name="schema"), name="api_docs"),
    path("api/v1/", include(api.urls)),
]

handler404 = "labcal.core.views.errors.not_found"
