"""The pages and API lists that must stay fast however much the laboratory holds."""

from django.urls import get_resolver, reverse

from labcal.urls import api


def lists():
    """Found from the routes, so that a new list is covered."""
    names = sorted(name for name in get_resolver().reverse_dict if isinstance(name, str) and name.endswith("_list"))
    return {name: reverse(name) for name in [*names, "audit_trail"]}


def api_lists():
    listed = (name for _, view, name in api.registry if getattr(view, "queryset", None) is not None)
    return {f"{name}-list": reverse(f"{name}-list") for name in listed}


def details(certificate):
    order = certificate.order
    session = order.sessions.get()
    point = session.points.get()
    records = {
        "certificate": certificate,
        "order": order,
        "instrument": order.instrument,
        "customer": order.customer,
        "session": session,
        "run sheet": point,
        "standard": point.reference,
        "calibration record": point.reference.calibrationrecords.first(),
        "source": point.source,
        "procedure": session.procedure,
    }
    return {name: record.get_absolute_url() for name, record in records.items()} | {
        "chain to the SI": reverse("certificate_chain", args=[certificate.pk]),
        "traceability": reverse("traceability"),
    }


def search(text):
    return reverse("search", query={"q": text})
