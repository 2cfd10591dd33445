from django.http import HttpRequest, HttpResponse
from django.views.decorators.http import require_POST

from certificates.forms.review import SealForm
from certificates.services import seals
from labcal.core.models import Laboratory
from labcal.core.roles import Right
from labcal.core.views.pages import act, actor, form_page, posted


def seal_install(request: HttpRequest) -> HttpResponse:
    user = actor(request, Right.ADMINISTER)
    return form_page(
        request,
        SealForm(posted(request), request.FILES or None),
        lambda form: seals.install(actor=user, content=form.upload["content"], password=form.cleaned_data["password"]),
        title="Install the laboratory's own seal",
        intro=(
            "A PKCS#12 file (.p12 or .pfx) with the key and its certificate. Certificates issued before "
            "keep their seal."
        ),
        button="Install",
        back=Laboratory.current(),
    )


@require_POST
def seal_generate(request: HttpRequest) -> HttpResponse:
    return act(
        request,
        lambda: seals.generate(actor=actor(request)),
        then="laboratory",
        done="A new self-signed seal is in use.",
    )
