"""Issuing a certificate, beside WeasyPrint alone on the finished HTML."""

import os

import django

from tests.benchmarks.harness import side_by_side

# Issuing may take 1.5 times as long as the bare render.
TARGET = 1 / 1.5


def run():
    os.environ["DJANGO_SETTINGS_MODULE"] = "tests.settings"
    django.setup()
    from tests.certificates.documents import contents

    cases = {
        "three points": contents.with_address(contents.simple()),
        "a Pt100 with coefficients, plot and table": contents.with_address(contents.of_kind("prt")),
        "40 points and a table of 100 rows": contents.crowded(),
    }
    for name, content in cases.items():
        yield _beside_weasyprint(name, content)


def _issue(content):
    """As a worker does it: the seal comes from its stored form, and the plot has not been drawn before."""
    from certificates.documents.release import release
    from certificates.documents.seal import load_seal
    from labcal.core import plots
    from tests.certificates.documents.files import SEAL

    plots._draw.cache_clear()
    return release(content, logo=None, seal=load_seal(SEAL.as_pkcs12()))


def _beside_weasyprint(name, content):
    from weasyprint import HTML

    from certificates.documents.certificate import certificate_html
    from labcal.core.pdf import url_fetcher

    html = certificate_html(content)
    return side_by_side(
        f"DCC, PDF/A and seal: {name}",
        ours=lambda: _issue(content),
        peer=lambda: HTML(string=html, url_fetcher=url_fetcher()).write_pdf(),
        peer_name="WeasyPrint alone",
        target=TARGET,
        rounds=5,
    )
