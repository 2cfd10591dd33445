"""Issuing a certificate, beside WeasyPrint alone on the finished HTML."""

import gc
import os
from pathlib import Path

import django
from msgspec.structs import replace

from tests.benchmarks.harness import Figure, side_by_side

# Issuing may take 1.5 times as long as the bare render.
TARGET = 1 / 1.5
WARM_UP, BATCH = 20, 60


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
    if Path("/proc/self/statm").exists():
        yield _memory(cases["three points"])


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


def _memory(content):
    def resident_after(numbers):
        for number in numbers:
            _issue(replace(content, signature=replace(content.signature, number=f"LC-{number}")))
        gc.collect()
        return int(Path("/proc/self/statm").read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE") / 1e6

    before, after = resident_after(range(WARM_UP)), resident_after(range(WARM_UP, WARM_UP + BATCH))
    name = f"Resident memory after {BATCH} more certificates"
    return Figure(name=name, ours=after, peer=before, peer_name="before them", target=0.95, unit="MB")
