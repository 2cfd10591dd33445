"""Reading back what was printed and written."""

import io
from functools import cache
from pathlib import Path

import pytest
from lxml import etree
from PIL import Image, ImageDraw
from pypdf import PdfReader

from certificates.documents.release import release
from certificates.documents.seal import generate_seal

SHARED = Path(__file__).resolve().parents[4] / "shared" / "dcc"
NAMESPACES = {"dcc": "https://ptb.de/dcc", "si": "https://ptb.de/si"}
SEAL = generate_seal("Test Laboratory")


def shared(name):
    if not (SHARED / name).exists():
        pytest.skip(f"PTB's {name} is not part of the project, and ../shared/dcc does not have it")
    return SHARED / name


@cache
def schema():
    return etree.XMLSchema(etree.parse(shared("schema/v3.3.0/dcc.xsd")))


def require_valid(dcc):
    schema().assertValid(etree.fromstring(dcc))


def found(dcc, path):
    return etree.fromstring(dcc).xpath(path, namespaces=NAMESPACES)


@cache
def released(content):
    return release(content, logo=None, seal=SEAL)


def reader(pdf):
    return PdfReader(io.BytesIO(pdf))


@cache
def pages(pdf):
    return [" ".join(page.extract_text().split()) for page in reader(pdf).pages]


def text(pdf):
    return " ".join(pages(pdf))


def logo():
    image, output = Image.new("RGBA", (900, 300)), io.BytesIO()
    ImageDraw.Draw(image).ellipse((0, 0, 899, 299), fill="teal")
    image.save(output, "PNG")
    return output.getvalue()
