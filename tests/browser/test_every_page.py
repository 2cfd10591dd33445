"""Each kind of page that can be reached from Home, at desktop and at tablet width."""

import re

import pytest
from axe_playwright_python.sync_playwright import Axe

_LINKS = "links => links.filter(link => link.origin === location.origin).map(link => link.pathname + link.search)"
_DOWNLOADS = re.compile(r"export=|\.(xlsx|csv|svg)$|/(pdf|dcc|preview|dossier|report|archive|letters)/|^/(files|api)/")
_OVERFLOW = "document.documentElement.scrollWidth - document.documentElement.clientWidth"
_BROKEN_PICTURES = "[...document.images].filter(image => image.complete && !image.naturalWidth).map(image => image.src)"
_LOST_TO_THE_STYLESHEET = """[...document.querySelectorAll("main :is(table, h2, p, dl)")]
    .filter(part => !part.checkVisibility() && !part.closest("[hidden], details, .decisions"))
    .map(part => `hidden: ${part.textContent.trim().slice(0, 60)}`)"""


def kind_of(path):
    return re.sub(r"/verify/[^/]+|\d+", "#", path.partition("?")[0])


def walk(user, starts):
    """Yields with the page of each new kind open."""
    waiting, seen = list(starts), set()
    while waiting:
        path = waiting.pop(0)
        if path in starts or (kind_of(path) not in seen and not _DOWNLOADS.search(path)):
            seen.add(kind_of(path))
            assert user.page.goto(path).status == 200, path
            waiting += [link for link in user.page.eval_on_selector_all("a[href]", _LINKS) if link not in starts]
            yield path


def serious_findings(page):
    found = Axe().run(page, options={"resultTypes": ["violations"]}).response["violations"]
    return [(each["id"], each["nodes"][0]["html"][:150]) for each in found if each["impact"] in ("serious", "critical")]


@pytest.mark.parametrize("username", ["manager", "admin"])
def test_no_page_has_a_serious_finding_or_spills_over_a_tablet(signed_in, demo_server, username):
    user, api, faults, count = signed_in(username), demo_server.client("auditor"), {}, 0
    richest = [
        f"/standards/{api.get('instruments/', asset_number='REF-07')['results'][0]['id']}/",
        "/certificates/8/",
        "/sessions/8/",
        "/sessions/10/",
        "/sessions/12/",
    ]
    pages = (
        walk(user, ["/", *richest, "/sessions/11/", "/orders/12/"]) if username == "manager" else administration(user)
    )
    for path in pages:
        count += 1
        user.page.set_viewport_size({"width": 1280, "height": 900})
        found = [
            *serious_findings(user.page),
            *user.page.evaluate(_BROKEN_PICTURES),
            *user.page.evaluate(_LOST_TO_THE_STYLESHEET),
        ]
        user.page.set_viewport_size({"width": 768, "height": 1024})
        if found := [*found, *(["wider than a tablet"] if user.page.evaluate(_OVERFLOW) > 0 else [])]:
            faults[path] = found
    assert faults == {}
    assert count >= (60 if username == "manager" else 5)


def administration(user):
    for path in (
        "/laboratory/",
        "/laboratory/edit/",
        "/laboratory/logo/",
        "/laboratory/seal/",
        "/accounts/new/",
        "/accounts/2/",
    ):
        assert user.page.goto(path).status == 200
        yield path


@pytest.mark.parametrize(
    ("path", "status", "words"),
    [("/nowhere/", 404, "nothing at this address"), ("/sessions/new/", 403, "needs the role")],
)
def test_refusals_are_proper_pages(signed_in, path, status, words):
    user = signed_in("auditor")
    assert user.page.goto(path).status == status
    user.sees(words)
    assert serious_findings(user.page) == []
    user.faults[:] = [fault for fault in user.faults if str(status) not in fault]
