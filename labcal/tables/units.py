"""Units in the spellings that loggers use, and where a column's name holds one."""

import re
import unicodedata
from collections.abc import Sequence

from labcal.tables.vocabulary import ELAPSED, OTHER_QUANTITY, names_time, words

TEMPERATURES = ("°C", "°F", "K")
UNITS = (*TEMPERATURES, "Ω", "kΩ", "µV", "mV")
SECONDS = {"µs": 1e-6, "ms": 1e-3, "s": 1.0, "min": 60.0, "h": 3600.0, "d": 86400.0}
TEMPERATURE_WORD = re.compile(r"temp(?!o\b|s\b)|tmp|therm|teplot|температур|温度|溫度|온도|^t\d*[ _]", re.IGNORECASE)

# What becomes of a degree sign in a wrong code page, or on a keyboard without one.
_BROKEN_DEGREE = r"(?:[ÂÃ‚]*°|¡Æ|¡ã|ï¿½|¬∞|\ufffd{1,2}|[º˚ﾟ゜ᵒ⁰∘∞ø¡]|[Âｰ]º|ｰ)"
_DEGREE = r"(?:°|deg(?:rees?|s)?\.?|grad(?:os?)?|град\.?|[o*?'^])[ _]?"
_SPELLINGS = {
    "°C": rf"(?i:(?:{_DEGREE})?(?:c|с|celsius|celcius|centigrade)|c ?°|cel)",
    "°F": rf"(?i:(?:{_DEGREE})?(?:f|fahrenheit|farenheit)|f ?°)",
    "K": rf"(?i:(?:{_DEGREE})?(?:k|kelvins?))",
    "Ω": r"(?i:(?:[24]w ?)?(?:ω|ohms?)(?: ?[24]w)?|ом)|NOHM",
    "kΩ": r"(?i:k(?:ilo)?[ -]?(?:ω|ohms?)|kilohms?)",
    "µV": r"(?i:(?:[uμ]|micro)v(?:olts?)?(?: ?dc)?)",
    "mV": r"m[Vv](?i:olts?)?(?i: ?dc)?|(?i:millivolts?)",
    "µs": r"(?i:[uμ]s(?:ec)?|micros(?:econds?)?)",
    "ms": r"ms|(?i:msecs?|millis(?:ec(?:ond)?s?)?)",
    "s": r"s|(?i:secs?\.?|seconds?|sek(?:unden)?|secondes|seg(?:undos)?|秒)",
    "min": r"(?i:mins?\.?|minutes?|minuten|minutos|分)",
    "h": r"h|(?i:hrs?|hours?|stunden|heures|horas)",
    "d": r"d|(?i:days?|tage)",
}
_KNOWN = re.compile("|".join(f"({spelling})" for spelling in _SPELLINGS.values()))
_OTHER = re.compile(
    r"[mkMμun]?(?:V|A|W|Hz|Ω|Pa|N|m|g|l|L|S|J)(?:/(?:s|h|min|[ck]?m|k?g|[lLK])[\d^/s]*)?|mK|MV|"
    r"(?i:%.{0,6}|r\.?[hf]\.? ?%?|[m]?[va] ?[ad]c|(?:volt|amp)s?(?: [ad]c)?|m ?ohms?|"
    r"percent|pct|m?[aw]h|hpa|-?m?bar|[uμm]s/cm|psu|psi[ag]?|mmhg|inhg|torr|"
    r"pp[mb]|lux|lx|rpm|db[am]?|cm|lum/ft2|[uμm]?mol/[\w^/]+|(?:°[cf]|k)/\w+|°r)"
)
_BRACKETS = re.compile(r"[(\[{<]([^()\[\]{}<>]*)[)\]}>]")
_SPELLED_OUT = re.compile(
    r"(?:° ?[CFKС]|град\.? ?[CС])(?![^\W\d_]|/)|"
    r"(?i:(?<![a-z])deg(?:rees?)?[ _.]?[cfk](?![a-z])|celsius|fahrenheit|kelvin)|"
    r"(?<=[a-z\d])Deg[CFK](?![a-z])|(?<![A-Za-z])[o*][CF]\b|(?<![^\W\d_])(?:[kK]?(?:Ω|[oO]hms?)|[mμu]V)(?![^\W\d_]|/)"
)
_LAST_WORD = re.compile(r"(.+?)(?:\s*[,/:]\s*|[\s_]+)([^\s_,/:]+)")
_LAST_LETTER = re.compile(r"(.*?)[\s_(\[]*([A-Za-z])[)\]]?")


def mend_degrees(text: str) -> str:
    return text if text.isascii() else re.sub(rf"{_BROKEN_DEGREE}(?= ?[CF](?![a-z]))", "°", text)


def _plain(text: str) -> str:
    return unicodedata.normalize("NFKC", mend_degrees(text)).strip()


def known_unit(text: str) -> str | None:
    """The unit that the whole of `text` spells, or None if it is not recognised as one."""
    spelling = _plain(text).strip("()[]{}<> ") if len(text) < 40 else ""
    match = _KNOWN.fullmatch(spelling)
    if match and match.lastindex:
        return list(_SPELLINGS)[match.lastindex - 1]
    return spelling if _OTHER.fullmatch(spelling) else None


def stated_unit(text: str) -> str | None:
    """A cell whose place says that it is a unit: normalised if known, otherwise as written."""
    return known_unit(text) or _unit_in(text) or text.strip("[] -") or None


def units_in_names(names: Sequence[str]) -> list[str | None]:
    """The unit in each name. `Temp C` has none beside `Temp B`: there the letter tells probes apart."""
    lettered = [_LAST_LETTER.fullmatch(name[:200]) for name in names]
    series = {match[1] for match in lettered if match and match[2].upper() in "BDE" and _stands_alone(match)}
    units = [_unit_in(name[:200]) for name in names]
    endings = {(match[1], match[2]) for match in lettered if match and _stands_alone(match)}
    suffixes = {name[-2:] for name, unit in zip(names, units, strict=True) if unit} & {"_C", "_F"}
    for at, match in enumerate(lettered):
        if not (match and _stands_alone(match)):
            continue
        stem, letter = match.groups()
        # `C` beside `F`, and `ref_C` beside `Temp_C`, are degrees; `[c]` beside `[C]` is a count.
        is_degrees = {(stem, "C"), (stem, "F")} <= endings or match.string[-2:] in suffixes
        if stem in series or (match.string.endswith("[c]") and any(name.endswith("[C]") for name in names)):
            units[at] = None
        elif is_degrees and letter in "CF" and (stem, "A") not in endings:
            units[at] = f"°{letter}"
    return units


def is_other_quantity(name: str) -> bool:
    return bool(OTHER_QUANTITY.search(words(name)) and not TEMPERATURE_WORD.search(name))


def _stands_alone(match: re.Match[str]) -> bool:
    before = match.string[: match.start(2)][-1:]
    return not before.isalpha() or (before.islower() and match[2].isupper())


def may_be_duration(name: str) -> bool:
    """In “T1 (Min)”, “T_s” and “MS” the word is no unit; in “Time (min)” and “t/min” it is."""
    bare = (
        re.fullmatch(r"(?:(?:[Dd]?t|x|X)[\W_]+)?\w+\W*|T\W+(?:s|ms|sec|h)\W*", name.strip("# ")) and "_" not in name[2:]
    )
    is_temperature = re.search(r"Min|MIN|^min$|\wmin$|^T_|^[MU]S$", name)
    in_seconds = re.search(r"(?i)[(\[]sec(?:ond)?s?[)\]]", name)
    return names_time(name) or bool(ELAPSED.search(words(name)) or in_seconds or (bare and not is_temperature))


def _unit_in(name: str) -> str | None:
    unit = _any_unit_in(name)
    if unit in SECONDS and not may_be_duration(name):
        unit = _any_unit_in(re.sub(r"(?i)[(\[]?min[)\]]?", "", name).strip(" _"))
        return None if unit in SECONDS else unit
    return unit


def _any_unit_in(name: str) -> str | None:
    name = _plain(name).strip("# ")
    if len(re.findall(r"[(\[]", name)) > len(re.findall(r"[)\]]", name)):
        name += ")"
    bracketed = [unit for inside in _BRACKETS.findall(name) if (unit := known_unit(inside))]
    spelled = [unit for found in _SPELLED_OUT.findall(name) if (unit := known_unit(found))]
    # In “TC1 (K) °C” the lone letter is the thermocouple's type, and in “Bath 20°C (Ω)” the brackets hold the unit.
    if bracketed and not (spelled and bracketed[-1] in ("K", "N", "J", "S", "A")):
        return bracketed[-1]
    if spelled:
        return None if re.search(r"(?:^|\s)[-+]?\d+(?:\.\d+)? ?°[CF]$", name) else spelled[-1]
    return _unit_at_end(_BRACKETS.sub("", name).strip())


def _unit_at_end(name: str) -> str | None:
    if len(name) > 1 and (whole := known_unit(name)):
        return None if whole in ("min", "MV") or (name.isalpha() and whole == name != "ms") else whole
    match = _LAST_WORD.fullmatch(name) or re.fullmatch(r"(.*[a-z\d](?=[CF]$)|.*\w(?=%))([CF]|%[A-Za-z]{0,2})", name)
    unit = known_unit(match[2]) if match else None
    if match is None or unit is None:
        return None
    if unit in TEMPERATURES and len(match[2]) == 1:
        is_type = re.search(r"(?i)(typ[eo]?|tc\d*|couple\d*)\W*$", match[1]) and unit == "K"
        return unit if not is_type and (TEMPERATURE_WORD.search(name) or re.search(r"[,/] ?.$", name)) else None
    return unit if len(match[2]) > 1 or unit in ("%", "s") or re.search(r"[,/:] ?.$", name) else None
