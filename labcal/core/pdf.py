"""HTML to PDF."""

import threading
from typing import Any

from django.conf import settings
from django.core.exceptions import ImproperlyConfigured

_FONT_SCHEME = "font:"
# Pango's font maps are not safe to share between threads.
_rendering = threading.Lock()


def require_pango() -> None:
    try:
        import weasyprint  # noqa: F401
    except OSError as error:
        raise ImproperlyConfigured(
            "Certificates need the Pango library, which is missing. Debian and Ubuntu: apt-get install "
            "libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0. Fedora: dnf install pango. "
            "macOS: brew install pango."
        ) from error


def render_pdf(html: str) -> bytes:
    """The document may load data URLs and LabCal's own fonts (font:NAME), and nothing else."""
    # Imported late: it takes a second, and commands that print nothing should not need Pango.
    from weasyprint import HTML
    from weasyprint.urls import FatalURLFetchingError, URLFetcher, URLFetcherResponse

    class Fetcher(URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: Any = None) -> Any:
            fonts = {f"{_FONT_SCHEME}{font.name}": font for font in settings.FONT_FOLDER.glob("*.ttf")}
            return URLFetcherResponse(url, fonts[url].read_bytes()) if url in fonts else super().fetch(url, headers)

    fetcher = Fetcher(allowed_protocols=["data"], fail_on_errors=True)
    try:
        with _rendering:
            return bytes(HTML(string=html, url_fetcher=fetcher).write_pdf())
    except FatalURLFetchingError as error:  # derives from BaseException, so a job would not record it
        raise ValueError(str(error)) from error
