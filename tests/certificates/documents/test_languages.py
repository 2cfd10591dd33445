import ast
import re
from itertools import product
from pathlib import Path
from typing import get_args

import pytest
from msgspec.structs import replace

from certificates.documents.certificate import STAGES, USES, certificate_html
from certificates.documents.dcc import write_dcc
from certificates.documents.languages import LANGUAGES, SLOT, Language, catalogue
from labcal.core.forms.fields import DISTRIBUTIONS
from labcal.metrology import kinds, observations, terms
from labcal.metrology.budget import Coverage
from labcal.metrology.characteristics import Its90, Subrange, Thermocouple, iec_60751
from labcal.metrology.characteristics.its90_subranges import SUBRANGES, coefficient_names
from labcal.metrology.conformity import DecisionRule, Verdict
from labcal.metrology.engine.effects import Situation, effect_of
from labcal.metrology.fits import CallendarVanDusenModel, fit
from labcal.metrology.scope import Capability
from labcal.metrology.tolerances import TOLERANCE_CLASSES, Band, Tolerance
from tests.certificates.documents import contents, files
from tests.certificates.documents.contents import reading, simple, with_facts
from tests.metrology.engine import sheets

ROOT = Path(__file__).resolve().parents[3]
TRANSLATED = [code for code in LANGUAGES if code != "en"]


def template_phrases():
    for template in (ROOT / "templates/certificates/document").glob("*.html"):
        yield from (found[2] for found in re.finditer(r"""\{% say (["'])(.*?)\1 %\}""", template.read_text("utf-8")))


def dcc_phrases():
    for source in (ROOT / "certificates/documents/dcc").glob("*.py"):
        for call in ast.walk(ast.parse(source.read_text("utf-8"))):
            name = ast.unparse(call.func) if isinstance(call, ast.Call) else ""
            if name.endswith(("say", "words.text", "words.quantity", "words.condition")):
                phrase = call.args[0 if name.endswith("say") else 1]
                yield from [phrase.value] if isinstance(phrase, ast.Constant) else []


def band_phrases():
    sizes, ends = [(0.1, 0.1), (0.1, 0.2), (None, 0.2), (0.1, None), (0, 0)], product((None, -40, 0), (None, 40, 90))
    earlier = [(), (Band(lower=-40, upper=0, minus=1, plus=1),), (Band(lower=40, upper=90, minus=1, plus=1),)]
    growth = [{}, {"per_kelvin": 0.002}, {"per_kelvin": 0.002, "origin": -5}]
    for (minus, plus), (lower, upper), before, more, percent in product(sizes, ends, earlier, growth, (0, 0.4)):
        band = Band(lower=lower, upper=upper, minus=minus, plus=plus, at_least_percent=percent, **more)
        yield from Tolerance(name="", bands=(*before, band)).describe()


def curve_phrases():
    subranges = {n: Subrange(number=n, **dict.fromkeys(coefficient_names(n), 0.0)) for n in SUBRANGES}
    scales = [(each,) for each in subranges.values()] + [(subranges[4], subranges[6])]
    curves = [Its90(r_tpw=25.0, subranges=each) for each in scales] + [Thermocouple(type="S")]
    for points in ([-40, 0, 100], [0, 0, 50, 100]):
        found = fit(CallendarVanDusenModel(), points, iec_60751(100).signals(points))
        curves.append(found.characteristic)
        yield from found.notes
    for curve in curves:
        yield from (curve.equation(), *(name for name, _ in curve.named_coefficients()))


def condition_phrases():
    glass, o = sheets.instrument("glass", expansion=0.00016, resolution=0.1), observations
    stem = o.EmergentStem(emergent_degrees=10, stem_temperature=25, half_width=2)
    heating = o.SelfHeating(current=1, resistance=100.03, second_current=2, second_resistance=100.04)
    cases = {
        glass: [o.ZeroCheck(before=-0.05, after=0.1), stem, o.Hysteresis(rising=1, falling=2)],
        replace(glass, specified_stem_temperature=20): [stem, o.Immersion(readings=(1, 2))],
        sheets.pt100(wires=2): [
            *(heating, replace(heating, reduce_to_zero_current=True), o.Insulation(resistance=100)),
            *(o.Leads(first=0.1, second=0.1, temperature_change=2), o.MeasuringCurrent(current=0.5)),
        ],
        sheets.thermocouple(): [
            *(o.ParasiticEmf(readings=(1, 2)), o.ExtensionCable(readings=(1, 2)), o.NewThermocouple()),
            *(o.InhomogeneityScan(readings=(1, 2, 3)), o.HeatTreatment(temperature=450, hours=2, agreement="Order")),
            o.ReferenceJunction(temperature=0, standard_uncertainty=0.01),
        ],
    }
    assert {type(test) for tests in cases.values() for test in tests} == set(get_args(o.AnyTest))
    for item, tests in cases.items():
        situation = Situation(item, "item", 100, 138.5, item.characteristic, None)
        yield from (effect_of(test, situation).condition for test in tests)


def named_phrases():
    for names in (kinds.NAMES, terms.BUDGET_TERMS, terms.OWN_TERMS, DISTRIBUTIONS, USES, STAGES):
        yield from names.values()
    yield terms.LABELS["reference_correlation"]
    yield from (verdict.replace("_", " ").capitalize() for verdict in get_args(Verdict))
    yield from (phrase for each in TOLERANCE_CLASSES.values() for phrase in (each.name, *each.describe()))
    yield from (DecisionRule(guard_band=r, binary=b).describe() for r, b in product((0, 0.83, 1), (True, False)))


def varied_contents():
    yield from map(contents.of_kind, (*kinds.SENSORS, "digital", "logger", "dial", "glass"))
    yield contents.partly_accredited()
    yield simple(scope=(Capability(lower=-50, upper=200, value=0.01),), coverage=Coverage(method="distribution"))
    yield with_facts(simple(coverage=Coverage(method="fixed", k=3)), remarks="None.", equipment=())
    yield contents.content_of(
        reading(0, 0.1), reading(0, 0.1, direction="falling"), item=sheets.instrument(resolution=1)
    )


@pytest.fixture(scope="module")
def printable():
    phrases = set()
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Language, "say", lambda _, phrase: phrases.add(phrase) or phrase)
        for content in varied_contents():
            certificate_html(with_facts(content, with_budgets=True))
            write_dcc(content)
    sources = (template_phrases, dcc_phrases, band_phrases, curve_phrases, condition_phrases, named_phrases)
    return phrases.union(*(source() for source in sources))


@pytest.mark.parametrize("code", TRANSLATED)
def test_every_printable_phrase_is_translated(code, printable):
    assert len(printable) > 500
    assert sorted(phrase for phrase in printable if not Language(code).knows(phrase)) == []


@pytest.mark.parametrize("code", TRANSLATED)
def test_a_translation_keeps_every_number_and_its_order(code, printable):
    def numbers(text):
        return re.findall(r"[−+±]?\d+(?:[.,]\d+)?", text)

    for phrase in printable:
        assert numbers(Language(code).say(phrase)) == [each.replace(".", ",") for each in numbers(phrase)]
    for phrase, translation in catalogue(code).items():
        assert SLOT.findall(translation) == SLOT.findall(phrase)


def test_an_unknown_phrase_is_noticed_and_stays_english():
    assert not Language("de").knows("Reference wobble of 0.5 K")
    assert Language("de").say("Reference wobble of 0.5 mK") == "Reference wobble of 0,5 mK"


def test_a_phrase_is_translated_part_by_part():
    said = Language("de").say("±1.5 °C or ±0.4 % of |t|, whichever is greater, from −40 °C to 1000 °C")
    assert (
        " ".join(said.split()) == "±1,5 °C oder ±0,4 % von |t|, wobei der größere Betrag gilt, von −40 °C bis 1000 °C"
    )


@pytest.mark.parametrize(
    ("code", "title", "verdict"),
    [
        ("de", "Kalibrierschein", "Nicht konform"),
        ("fr", "Certificat d’étalonnage", "Non conforme"),
        ("es", "Certificado de calibración", "No conforme"),
    ],
)
def test_the_pdf_has_a_decimal_comma_and_the_dcc_keeps_the_point(code, title, verdict):
    issued = files.released(with_facts(simple(tolerance=contents.LIMITS), language=code))
    assert title in files.pages(issued.pdf)[0]
    assert f"100,000 100,310 0,310 0,020 2 ±0,3 15,9 % {verdict}" in files.text(issued.pdf)
    assert b">-0.125 0.050 0.310<" in issued.dcc
    files.require_valid(issued.dcc)
