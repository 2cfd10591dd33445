"""Lets each app supply its part of something shared, without anything here importing an app."""

from importlib import import_module
from importlib.util import find_spec
from types import ModuleType

from django.conf import settings


def discover(name: str) -> list[ModuleType]:
    """The module of this name from every app that has one, lowest layer first."""
    modules = (f"{app}.{name}" for app in settings.LABCAL_APPS)
    return [import_module(module) for module in modules if find_spec(module)]
