"""What people write in a column of choices, in English, German, French and Spanish."""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import get_args

from labcal.core.languages import LANGUAGES
from labcal.metrology import kinds
from labcal.metrology.characteristics import Characteristic, Thermocouple, ThermocoupleType, iec_60751
from labcal.tables.units import UNITS, known_unit

# The meaning of a text that stands for an empty cell.
NOTHING = "nothing"


def plain(text: str) -> str:
    """Lower-case words without accents or punctuation."""
    letters = "".join(each for each in unicodedata.normalize("NFKD", text) if not unicodedata.combining(each))
    return " ".join(re.findall(r"[^\W_]+", letters.casefold()))


@dataclass(frozen=True)
class Vocabulary:
    """`patterns` match the whole of a plain text."""

    labels: Mapping[str, str]
    patterns: Mapping[str, str] = field(default_factory=dict)

    def meaning(self, text: str) -> str:
        """Empty unless there is exactly one."""
        words = plain(text)
        named = [value for value, label in self.labels.items() if words in (plain(value), plain(label))]
        found = named or self._matches(text)
        return found[0] if len(found) == 1 else ""

    def _matches(self, text: str) -> list[str]:
        return [value for value, pattern in self.patterns.items() if re.fullmatch(pattern, plain(text))]


class _Units(Vocabulary):
    def meaning(self, text: str) -> str:
        unit = known_unit(text)
        return unit if unit and unit in self.labels else ""


class _Kinds(Vocabulary):
    """A description names its kind among other words. Where it names two, the user says which it is."""

    def _matches(self, text: str) -> list[str]:
        words = plain(text)
        found = {value for value, pattern in self.patterns.items() if re.search(rf"\b(?:{pattern})\b", words)}
        general = {broader for value in found for broader in _BROADER.get(value, ())}
        return list(found - general)


_PLATINUM = {f"pt{r0}": r0 for r0 in (100, 200, 500, 1000)}
_TYPES = {f"type_{letter.lower()}": letter for letter in get_args(ThermocoupleType)}
NOMINALS: dict[str, Characteristic] = {
    **{value: iec_60751(float(r0)) for value, r0 in _PLATINUM.items()},
    **{value: Thermocouple(type=letter) for value, letter in _TYPES.items()},
}
NOMINAL_NAMES = {value: value.capitalize() for value in _PLATINUM} | {
    value: f"Type {letter}" for value, letter in _TYPES.items()
}
KIND_OF_NOMINAL = dict.fromkeys(_PLATINUM, "prt") | dict.fromkeys(_TYPES, "thermocouple")

_COUPLE = "thermocouple|thermoelement|termopar|termocupla|tc"
_NOMINAL_PATTERNS = {
    **{value: f"pt ?{r0}" for value, r0 in _PLATINUM.items()},
    **{value: rf"(?:typ|type|tipo|{_COUPLE}) {value[-1]}|{value[-1]} (?:type|{_COUPLE})" for value in _TYPES},
}
_BROADER = {
    **{value: (kind,) for value, kind in KIND_OF_NOMINAL.items()},
    "sprt": ("prt",),
    "glass_maximum": ("glass",),
    "glass_minimum": ("glass",),
    "logger": ("digital",),
    "ice_point": ("bath",),
    "readout": ("digital",),
}

NOMINAL = _Kinds(NOMINAL_NAMES, {value: f"{each}|^{value[-1]}$" if value in _TYPES else each
                                 for value, each in _NOMINAL_PATTERNS.items()})  # fmt: skip
KIND = _Kinds(
    {str(kind): name for kind, name in kinds.NAMES.items()}
    | {value: name if value in _PLATINUM else f"{name} thermocouple" for value, name in NOMINAL_NAMES.items()},
    {
        "digital": r"digital\w*|numerique|electronic|elektronisch\w*",
        "logger": r"\w*logger|enregistreur|registrador",
        "dial": r"dial|bimetal\w*|zeigerthermometer|cadran|esfera",
        "thermograph": "thermographe?|termografo",
        "glass": r"lig|glass|\w*glasthermometer|verre|vidrio",
        "glass_maximum": r"^(?!.*\bmin).*(?:maximum|maxima|maximumthermometer)",
        "glass_minimum": r"^(?!.*\bmax).*(?:minimum|minima|minimumthermometer)",
        "sprt": "sprt|pt ?25|standard platinum",
        "prt": r"i?prt|rtd|resistance thermometer|\w*widerstandsthermometer|sonde platine|termorresistencia",
        "thermistor": "thermistor|ntc|thermistance|termistor|heissleiter",
        "thermocouple": _COUPLE,
        "readout": "readout|multimeter|dmm|multimetre|multimetro|digitalmultimeter",
        "bridge": r"bridge|\w*brucke|pont|puente",
        "resistor": "resistor|normalwiderstand|resistance etalon|resistencia patron",
        "bath": r"bath|\w*bad|bain|bano",
        "dry_block": r"dry ?(?:block|well)|block calibrator|\w*blockkalibrator|bloc sec|bloque seco",
        "furnace": r"furnace|\w*ofen|four(?! wires?| fils)|horno",
        "chamber": "chamber|klimaschrank|klimakammer|enceinte|camara",
        "ice_point": "ice (?:point|bath)|eispunkt|eisbad|glace|hielo",
        "fixed_point": r"fixed point|triple point|tpw|\w*punktzelle|point fixe|point triple|punto fijo|punto triple",
        **_NOMINAL_PATTERNS,
    },
)
YES_OR_NO = Vocabulary(
    {"yes": "Yes", "no": "No"},
    {"yes": "y|true|1|x|ja|j|wahr|oui|vrai|si|verdadero", "no": "n|false|0|nein|falsch|non|faux|falso"},
)
LANGUAGE = Vocabulary(
    LANGUAGES,
    {
        "en": "englisch|anglais|ingles",
        "de": "deutsch|allemand|aleman",
        "fr": "franzosisch|francais|frances",
        "es": "spanisch|espagnol|espanol",
    },
)
STATUS = Vocabulary(
    {"active": "Active", "quarantined": "Quarantined", "retired": "Retired"},
    {
        "active": "in use|in service|aktiv|in betrieb|actif|en service|activo|en uso|en servicio",
        "quarantined": "quarantine|gesperrt|(?:en )?quarantaine|(?:en )?cuarentena",
        "retired": "scrapped|disposed|ausgemustert|verschrottet|reforme|retirado|(?:de )?baja",
    },
)
RECORD_STATUS = Vocabulary(
    {
        "draft": "Draft",
        "approved": "Approved",
        "superseded": "Superseded",
        "retired": "Retired",
        "revision": "Draft of a new version",
    },
    {"approved": "valid|current|expired|gultig|abgelaufen|valide|expire|vigente|caducado"},
)
WIRES = Vocabulary(
    {str(count): f"{count} wires" for count in (2, 3, 4)},
    {str(count): rf"{count} ?(?:w|wires?|l|leiter\w*|fils|hilos)" for count in (2, 3, 4)},
)
LIQUID = Vocabulary(
    {"mercury": "Mercury", "spirit": "Spirit"},
    {"mercury": "hg|quecksilber|mercure|mercurio", "spirit": "alcohol|alkohol|alcool|ethanol|toluene|organic"},
)
UNIT = _Units({unit: unit for unit in UNITS})
DRIFT_METHOD = Vocabulary({"largest_change": "Largest change", "trend": "Trend"})
INTERVENTION = Vocabulary(
    {"none": "Left as it was", "adjusted": "Adjusted", "repaired": "Repaired"},
    {
        "none": "no|nein|non",
        "adjusted": "yes|ja|oui|si|justiert|ajuste|ajustado",
        "repaired": "repariert|repare|reparado",
    },
)
TABLE_HOLDS = {"corrections": "Corrections (reference − indication)", "errors": "Errors (indication − reference)"}


def wires_in(description: str) -> int | None:
    """As in “Pt100, 4-wire”."""
    found = [int(count) for count, each in WIRES.patterns.items() if re.search(rf"\b{each}\b", plain(description))]
    return found[0] if len(found) == 1 else None
