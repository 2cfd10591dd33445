"""HTML to PDF."""

import threading
from dataclasses import dataclass
from datetime import UTC, datetime
from functools import cache
from html import escape
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from django.conf import settings
from django.core.exceptions import ImproperlyConfigured

_FONT_SCHEME = "font:"
# Pango's font maps are not safe to share between threads.
_rendering = threading.Lock()


@dataclass(frozen=True, kw_only=True)
class Alternative:
    """A file that says the same as the pages, in another form."""

    name: str
    description: str
    content: bytes
    made_at: datetime


def require_pango() -> None:
    try:
        import weasyprint  # noqa: F401
    except OSError as error:
        raise ImproperlyConfigured(
            "Certificates need the Pango library, which is missing. Debian and Ubuntu: apt-get install "
            "libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0. Fedora: dnf install pango. "
            "macOS: brew install pango."
        ) from error


@cache
def own_fonts() -> dict[str, Path]:
    """By file name. Matplotlib's DejaVu Sans supplies the signs that Source Sans lacks, such as ⁻."""
    matplotlib = find_spec("matplotlib")
    assert matplotlib
    fallback = Path(matplotlib.origin or "").parent / "mpl-data" / "fonts" / "ttf" / "DejaVuSans.ttf"
    return {font.name: font for font in (*settings.FONT_FOLDER.glob("*.ttf"), fallback)}


def render_pdf(html: str) -> bytes:
    """The document may load data URLs and LabCal's own fonts (font:NAME), and nothing else."""
    return _render(html)[0]


def render_archival_pdf(html: str, alternative: Alternative) -> bytes:
    """As PDF/A-3b, with the file embedded."""
    from weasyprint import Attachment

    made_at = alternative.made_at.astimezone(UTC)
    attachment = Attachment(
        string=alternative.content,
        name=alternative.name,
        description=alternative.description,
        created=made_at,
        modified=made_at,
        relationship="Alternative",
    )
    return _render(html, pdf_variant="pdf/a-3b", attachments=[attachment])[0]


def characters_without_font(characters: frozenset[str]) -> frozenset[str]:
    """Found by printing them, so that the answer is the renderer's own."""
    _, fonts = _render(f"<p>{escape(' '.join(characters))}</p>")
    return frozenset(chr(code) for font in fonts for code in font.missing) & characters


def url_fetcher() -> Any:
    # Imported late: it takes a second, and commands that print nothing should not need Pango.
    from weasyprint.urls import URLFetcher, URLFetcherResponse

    class Fetcher(URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: Any = None) -> Any:
            font = own_fonts().get(url.removeprefix(_FONT_SCHEME)) if url.startswith(_FONT_SCHEME) else None
            return URLFetcherResponse(url, font.read_bytes()) if font else super().fetch(url, headers)

    return Fetcher(allowed_protocols=["data"], fail_on_errors=True)


def _render(html: str, **options: Any) -> tuple[bytes, list[Any]]:
    from weasyprint import DEFAULT_OPTIONS, HTML
    from weasyprint.urls import FatalURLFetchingError

    options = DEFAULT_OPTIONS | options
    try:
        with _rendering:
            document = HTML(string=html, url_fetcher=url_fetcher()).render(font_config=_fonts(), **options)
            return bytes(document.write_pdf(finisher=_list_files_once, **options)), list(document.fonts.values())
    except FatalURLFetchingError as error:  # derives from BaseException, so a job would not record it
        raise ValueError(str(error)) from error


@cache
def _fonts() -> Any:
    """One for the process: setting fonts up anew for each document costs time and memory."""
    from weasyprint.text.fonts import FontConfiguration

    return FontConfiguration()


def _list_files_once(_document: Any, pdf: Any) -> None:
    """WeasyPrint names each associated file twice."""
    if files := pdf.catalog.get("AF"):
        files[:] = dict.fromkeys(files)
