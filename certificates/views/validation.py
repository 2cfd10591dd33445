from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from certificates.services import validation
from labcal.core.views.pages import download


def validation_page(request: HttpRequest) -> HttpResponse:
    return render(request, "certificates/validation.html", {"validation": validation.run()})


def validation_report(request: HttpRequest) -> HttpResponse:
    found = validation.run()
    return download(validation.report(found), name=found.file_name, content_type="application/pdf")
