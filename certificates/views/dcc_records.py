from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404

from certificates.forms.dcc_records import DccForm
from certificates.services.dcc_records import import_dcc
from instruments.models import CalibrationRecord, Instrument
from labcal.core.roles import Right
from labcal.core.views.pages import actor, form_page, posted


def dcc_import(request: HttpRequest, pk: int) -> HttpResponse:
    user, standard = actor(request, Right.WORK), get_object_or_404(Instrument, pk=pk, is_standard=True)

    def save(form: DccForm) -> CalibrationRecord:
        options = {name: value for name, value in form.cleaned_data.items() if name != "file"}
        return import_dcc(actor=user, standard=standard, **form.upload, **options)

    return form_page(
        request,
        DccForm(posted(request), request.FILES or None),
        save,
        title="Import a digital certificate",
        intro="A DCC, as an XML file. You then see what was read as a draft, beside the previous record. It counts "
        "only once it is approved.",
        button="Read it",
        back=standard,
    )
