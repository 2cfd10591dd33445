"""The ways in which a date, a time or both are spelled. Every digit of a shape is written as 0."""

import re
from dataclasses import dataclass

Places = tuple[int, ...]

_MONTHS = (
    "jan january januar janv janvier ene enero gen gennaio janeiro januari jän jänner",
    "feb february februar fév févr février fev febrero febbraio fevereiro februari",
    "mar march mär märz mrz mars marzo março mrt maart",
    "apr april avr avril abr abril aprile",
    "may mai mayo mag maggio maio mei maj",
    "jun june juni juin junio giu giugno junho",
    "jul july juli juil juillet julio lug luglio julho",
    "aug august août aout ago agosto augustus augusti",
    "sep sept september septembre septiembre set settembre setembro",
    "oct october okt oktober octobre octubre ott ottobre out outubro",
    "nov november novembre noviembre novembro",
    "dec december dez dezember déc décembre dic diciembre dicembre dezembro",
)
_MONTH_NUMBERS = {name: number for number, names in enumerate(_MONTHS, 1) for name in names.split()}
MONTH_NAME = "|".join(_MONTH_NUMBERS)
_MORNING = r"a\.? ?m\.?|vorm\.?|dop\.|上午|午前|오전|π\.?μ\.?"
_AFTERNOON = r"p\.? ?m\.?|nachm\.?|odp\.|下午|午後|오후|μ\.?μ\.?"
_HALF = f"{_MORNING}|{_AFTERNOON}"
_NAME = r"(?P<name>[^\W\d_]{3,10})\.?"
_WEEKDAY = r"(?:(?:mo|tu|we|th|fr|sa|su|di|mi|do|so)[a-z]{0,7}\.?,? +)?"
_DATES = (
    r"(?P<first>0000|00?)(?P<mark>[-/.]) ?(?P<second>00?)(?P=mark) ?(?P<third>0000|00?)\.?",
    r"(?P<year>0000|00) ?[年년] ?(?P<month>00?) ?[月월] ?(?P<day>00?) ?[日일]",
    rf"(?P<day>00?)(?:st|nd|rd|th)?[-/. ]*(?:de )?{_NAME}[-/, ]*(?:de )?(?P<year>0000|00)",
    rf"{_NAME}[-/ ]*(?P<day>00?)(?:st|nd|rd|th)?[-/, ]+(?P<year>0000|00)",
    rf"(?P<year>0000)[-/. ]*{_NAME}[-/ ]*(?P<day>00?)",
)
# These are tried first: the hour of “Mar 14 15:04:05” would pass for a year.
_YEARLESS = (
    r"(?P<first>00?)(?P<mark>[-/]|\.(?=00?\.))(?P<second>00?)\.?",
    rf"(?P<day>00?)[-/. ]*{_NAME}",
    rf"{_NAME}[-/ ]*(?P<day>00?)",
    r"(?P<month>00?)月(?P<day>00?)日",
)
_ZONE = (
    r"(?: ?(?P<utc>z|utc|gmt)?(?: ?(?P<zone_sign>[+-])(?P<zone_hour>00?)(?::?(?P<zone_minute>00))?)?"
    r"| (?!am|pm)(?-i:[A-Z]{1,3}[TZ])| uhr| ?h)(?: \([^\W\d][^\d()]*\))?"
)
_IDEOGRAPHIC_CLOCK = (
    rf"(?:(?P<half_before>{_HALF}) ?)?(?P<hour>00?)[时時시] ?(?P<minute>00?)[分분](?: ?(?P<seconds>00?)[秒초])?"
)


def _clock(marks: str, hours: str = "00?") -> str:
    return (
        rf"(?:(?P<half_before>{_HALF}) ?)?(?P<hour>{hours})(?P<tick>{marks})(?P<minute>00?)"
        rf"(?:(?P=tick)(?P<seconds>00?)(?:(?P<point>[.,:])(?P<fraction>0+))?)?(?: *(?P<half>{_HALF}))?{_ZONE}"
    )


_PATTERNS = tuple(
    re.compile(pattern, re.IGNORECASE)
    for pattern in (
        *(rf"{_WEEKDAY}{day},? +{_clock(':')}" for day in _YEARLESS),
        *(rf"{_WEEKDAY}{day}(?:(?:[T_,:@-]| +(?:at |- |\([^\W\d]+\) )?|, +){_clock('[:._h-]')})?" for day in _DATES),
        *(rf"{day} *{_IDEOGRAPHIC_CLOCK}" for day in (*_DATES[:2], "")),
        *(rf"{_clock(':')},? +{day}" for day in _DATES),
        rf"{_WEEKDAY}{_NAME} +(?P<day>00?) +{_clock(':')} +(?P<year>0000)",
        rf"(?P<year>0000)(?P<month>00)(?P<day>00)[T_ -]{_clock(':')}",
        rf"(?P<year>0000)(?P<month>00)(?P<day>00)[T_ -](?P<hour>00)(?P<minute>00)(?P<seconds>00){_ZONE}",
        r"(?P<year>0000)-(?P<month>00)-(?P<day>00)[T_ ](?P<hour>00)(?P<minute>00)(?P<seconds>00)",
        _clock(":", "0{1,5}"),
        r"(?P<days>0{1,4})(?:[. ]| ?d(?:ays?)?,? ?)(?P<hour>00?):(?P<minute>00):(?P<seconds>00)"
        r"(?:[.,](?P<fraction>0+))?",
        r"(?:(?P<days>0{1,4}) ?d ?)?(?P<hour>0{1,4}) ?h ?(?P<minute>00?) ?m(?:in)? ?(?P<seconds>00?) ?s",
        r"(?P<minute>0{1,4}):(?P<seconds>00)[.,](?P<fraction>0+)",
    )
)
_FIELDS = (
    *("first", "second", "third", "year", "month", "day"),
    *("days", "hour", "minute", "seconds", "fraction", "zone_hour", "zone_minute"),
)


@dataclass(frozen=True)
class MomentShape:
    """Which of a cell's digits make each field. `first`, `second` and `third` are a date in unknown order."""

    fields: dict[str, Places]
    month: int | None
    mark: str
    # 0 before noon, 12 after, None on a 24-hour clock.
    half: int | None
    fraction_is_milliseconds: bool
    zone_sign: int
    is_utc: bool

    @property
    def has_date(self) -> bool:
        return "first" in self.fields or "day" in self.fields

    @property
    def lacks_year(self) -> bool:
        return self.has_date and "year" not in self.fields and "third" not in self.fields

    @property
    def has_clock(self) -> bool:
        return "minute" in self.fields


def moment_shape(shape: str, digits: Places) -> MomentShape | None:
    """`digits` holds the byte position, in the cell, of each 0 of the shape."""
    for pattern in _PATTERNS:
        match = pattern.fullmatch(shape)
        if match and (found := _describe(match, digits)):
            return found
    return None


def _describe(match: re.Match[str], digits: Places) -> MomentShape | None:
    parts = {name: text for name, text in match.groupdict().items() if text}
    fields = {
        name: digits[match.string.count("0", 0, match.start(name)) :][: len(parts[name])]
        for name in _FIELDS
        if name in parts
    }
    month = _MONTH_NUMBERS.get(parts.get("name", "").lower())
    if "name" in parts and month is None:
        return None
    if "third" in fields and not _has_one_year(len(fields["first"]), len(fields["third"])):
        return None
    if len(fields.get("first", ())) == 4:
        fields["year"], fields["month"], fields["day"] = (fields.pop(name) for name in ("first", "second", "third"))
    return MomentShape(
        fields=fields,
        month=month,
        mark=parts.get("mark", ""),
        half=half_of_day(parts.get("half") or parts.get("half_before", "")),
        fraction_is_milliseconds=parts.get("point") == ":" and len(fields["fraction"]) < 3,
        zone_sign=-1 if parts.get("zone_sign") == "-" else 1,
        is_utc="utc" in parts and "zone_sign" not in parts,
    )


def half_of_day(text: str) -> int | None:
    """The hour at which the half of the day named by AM, PM or the like begins."""
    if re.fullmatch(_MORNING, text, re.IGNORECASE):
        return 0
    return 12 if re.fullmatch(_AFTERNOON, text, re.IGNORECASE) else None


def _has_one_year(first_digits: int, third_digits: int) -> bool:
    return 3 <= first_digits + third_digits <= 6
