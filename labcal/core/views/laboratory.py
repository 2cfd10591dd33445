from django.conf import settings
from django.contrib import auth
from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST

from labcal.core import parts
from labcal.core.forms.base import FileForm
from labcal.core.forms.laboratory import FirstRunForm, LaboratoryForm, ScopeForm
from labcal.core.models import Laboratory, User
from labcal.core.roles import Right
from labcal.core.services.laboratory import found_laboratory, save_laboratory, set_logo, set_scope
from labcal.core.views.pages import act, actor, form_page, posted
from labcal.metrology import kinds


@login_not_required
def first_run(request: HttpRequest) -> HttpResponse:
    if Laboratory.objects.exists():
        return redirect("home")

    def save(form: FirstRunForm) -> str:
        given = form.cleaned_data
        laboratory = Laboratory(name=given["name"], address=given["address"], time_zone=given["time_zone"])
        account = User(username=given["username"], full_name=given["full_name"], roles=given["roles"])
        auth.login(request, found_laboratory(laboratory=laboratory, administrator=account, password=given["password"]))
        return reverse("home")

    return form_page(
        request,
        FirstRunForm(posted(request), initial={"code": request.GET.get("code", "")}),
        save,
        title="Set up LabCal",
        intro="Name your laboratory and make its first account. All of it can be changed later.",
        button="Set up the laboratory",
    )


def laboratory_detail(request: HttpRequest) -> HttpResponse:
    laboratory = Laboratory.current()
    facts = [
        ("Address", laboratory.address),
        ("Accreditation", laboratory.accreditation),
        ("Email", laboratory.email),
        ("Country", laboratory.country),
        ("Public address", settings.LABCAL_URL or "None. Certificates get a QR code once LABCAL_URL is set."),
        ("Usual language", laboratory.get_language_display()),
        ("Traceability statement", laboratory.traceability_statement),
        ("Closing statement", laboratory.closing_statement),
        ("Time zone", laboratory.time_zone),
        ("Certificate numbers", laboratory.number_pattern),
        ("Paper size", laboratory.paper_size),
        ("Nobody signs their own work", laboratory.independent_signing),
    ]
    context = {
        "record": laboratory,
        "facts": facts,
        "scope": [(kinds.NAMES[each.kind] if each.kind else "Every kind", each) for each in laboratory.scope],
        "sections": [app.section() for app in parts.discover("laboratory_page")],
    }
    return render(request, "core/laboratory.html", context)


def laboratory_edit(request: HttpRequest) -> HttpResponse:
    user = actor(request, Right.ADMINISTER)
    return form_page(
        request,
        LaboratoryForm(posted(request), instance=Laboratory.current()),
        lambda form: save_laboratory(actor=user, laboratory=form.instance, reason=form.change_reason),
        title="Edit the laboratory's profile",
        back=Laboratory.current(),
    )


def scope_edit(request: HttpRequest) -> HttpResponse:
    user, laboratory = actor(request, Right.APPROVE), Laboratory.current()
    return form_page(
        request,
        ScopeForm(posted(request), initial={"scope": laboratory.scope}),
        lambda form: set_scope(actor=user, **form.cleaned_data),
        title="Scope of accreditation",
        intro="No certificate states a U below the CMC. Points outside these ranges are marked as not accredited.",
        back=laboratory,
        edited=laboratory,
    )


def logo_edit(request: HttpRequest) -> HttpResponse:
    user, form = actor(request, Right.ADMINISTER), FileForm(posted(request), request.FILES or None)
    return form_page(
        request,
        form,
        lambda form: set_logo(actor=user, **form.upload),
        title="Choose the logo",
        intro="A PNG or JPEG picture.",
        back=Laboratory.current(),
    )


@require_POST
def logo_remove(request: HttpRequest) -> HttpResponse:
    return act(request, lambda: set_logo(actor=actor(request)), then="laboratory")
