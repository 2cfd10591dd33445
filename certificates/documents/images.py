"""Pictures as data URLs, the only kind that a document may load."""

import base64

import segno


def logo_url(png: bytes | None) -> str:
    return "data:image/png;base64," + base64.b64encode(png).decode() if png else ""


def qr_code_url(address: str) -> str:
    """Without a margin: the page leaves the quiet zone."""
    return segno.make_qr(address, error="m").svg_data_uri(border=0) if address else ""
