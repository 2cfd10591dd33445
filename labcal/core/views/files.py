from django.http import FileResponse, Http404, HttpRequest, HttpResponseBase
from django.shortcuts import get_object_or_404

from labcal.core.errors import ConflictError
from labcal.core.models import StoredFile
from labcal.core.services import files
from labcal.core.views.errors import refusal


def file_content(request: HttpRequest, pk: int) -> HttpResponseBase:
    return stored_file(request, get_object_or_404(StoredFile, pk=pk))


def stored_file(request: HttpRequest, file: StoredFile | None) -> HttpResponseBase:
    """Always a download, and sandboxed besides, so that nothing uploaded ever runs as a page."""
    if not file:
        raise Http404
    try:
        stream = files.open_checked(file)
    except ConflictError as error:
        return refusal(request, 409, str(error))
    headers = {"Content-Security-Policy": "sandbox; default-src 'none'"}
    return FileResponse(
        stream, as_attachment=True, filename=files.safe_name(file.name), content_type=file.content_type, headers=headers
    )
