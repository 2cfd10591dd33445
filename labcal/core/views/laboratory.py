from django.contrib import auth
from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse

from labcal.core.forms.laboratory import FirstRunForm, LaboratoryForm
from labcal.core.models import Laboratory, User
from labcal.core.roles import Right
from labcal.core.services.laboratory import found_laboratory, save_laboratory
from labcal.core.views.pages import actor, form_page, posted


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
        ("Time zone", laboratory.time_zone),
        ("Certificate numbers", laboratory.number_pattern),
        ("Paper size", laboratory.paper_size),
        ("Nobody signs their own work", laboratory.independent_signing),
    ]
    return render(request, "core/laboratory.html", {"record": laboratory, "facts": facts})


def laboratory_edit(request: HttpRequest) -> HttpResponse:
    user = actor(request, Right.ADMINISTER)
    return form_page(
        request,
        LaboratoryForm(posted(request), instance=Laboratory.current()),
        lambda form: save_laboratory(actor=user, laboratory=form.instance, reason=form.change_reason),
        title="Edit the laboratory's profile",
        back=Laboratory.current(),
    )
