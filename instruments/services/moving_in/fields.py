"""What a column can hold, and the headers under which it is expected. A field's label is its header in an export."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal

from instruments.services.moving_in import wording
from instruments.services.moving_in.measures import read_heading
from instruments.services.moving_in.wording import Vocabulary, plain
from labcal.metrology.characteristics import Characteristic
from labcal.metrology.conformity import DecisionRule
from labcal.metrology.figures import Figure
from labcal.metrology.fits import FitModel

_TEMPERATURES = ("°C", "°F", "K")
_DIFFERENCES = ("K", "mK", "°F", "Ω", "mΩ", "µV", "mV")


@dataclass(frozen=True)
class Field:
    key: str
    label: str
    # Separated by bars, the surest first.
    headers: str = ""
    type: Literal["text", "number", "date", "range"] = "text"
    choices: Vocabulary | None = None
    # For a cell that holds a whole value, in the REST API's shape.
    structure: Any = None
    # The unit is asked where the sheet names none. A default is in the first.
    units: tuple[str, ...] = ()
    takes_default: bool = False

    @cached_property
    def wordings(self) -> list[str]:
        return [_comparable(each) for each in (read_heading(self.label).name, *self.headers.split("|")) if each]

    @property
    def name(self) -> str:
        return read_heading(self.label).name


def _comparable(header: str) -> str:
    words = plain(re.sub(r"#|(?i:n°)", " no ", header)).split()
    joined = "".join(word for word in words if word not in ("de", "du", "del", "of", "the") or len(words) == 1)
    return re.sub(r"(?:number|nummer|numero|num|nr)$|^(?:numero|num|nr)", "no", joined)


def _number(key: str, label: str, headers: str = "", **options: Any) -> Field:
    return Field(key, label, headers, "number", **options)


_CUSTOMER = "client|company|kunde|kundenname|firma|auftraggeber|societe|raison sociale|cliente|empresa|customer name"
_SERIAL = "serial|sn|ser no|seriennummer|fabriknummer|no de serie|serie"
_ASSET = (
    "asset|asset id|asset tag|inventory no|equipment no|equipment id|instrument id|tag|tag no|id|id no|inventarnummer|"
    "prufmittelnummer|identnummer|no d'inventaire|identifiant|no de inventario|codigo|identificacion"
)
_NOTES = Field("notes", "Notes", "note|remarks|comments|comment|bemerkung|bemerkungen|remarques|observaciones|notas")
_FROM = "range min|min|minimum|from|lower limit|t min|messbereich von|bereich von|von|plage min|rango min|desde"
_TO = "range max|max|maximum|to|upper limit|t max|messbereich bis|bereich bis|bis|plage max|rango max|hasta"
_RANGE = "measuring range|temperature range|messbereich|bereich|plage|etendue|plage de mesure|rango|alcance"
_STATUS = "state|zustand|statut|etat|estado"
_UNIT = "unit|units|einheit|unite|unidad"

CUSTOMERS = (
    Field("name", "Customer", f"{_CUSTOMER}|company name|name|nom|nombre"),
    Field("contact", "Contact person", "contact|contact name|ansprechpartner|kontakt|interlocuteur|contacto"),
    Field("email", "Email", "email address|mail|e-mail-adresse|courriel|correo|correo electronico"),
    Field("address", "Address", "street|address 1|adresse|anschrift|strasse|rue|direccion|calle|domicilio"),
    Field("postcode", "Postcode", "postal code|zip|zip code|plz|postleitzahl|code postal|cp|codigo postal"),
    Field("town", "Town", "city|ort|stadt|ville|ciudad|localidad|poblacion"),
    Field("country", "Country", "land|pays|pais"),
    Field("language", "Language", "sprache|langue|idioma", choices=wording.LANGUAGE, takes_default=True),
    Field("prints_due_dates", "Due dates may be printed", choices=wording.YES_OR_NO, takes_default=True),
    Field("decision_rule", "Decision rule", structure=DecisionRule),
)

INSTRUMENTS = (
    Field("asset_number", "Asset number", _ASSET),
    Field("serial_number", "Serial number", _SERIAL),
    Field(
        "kind",
        "Kind",
        "instrument type|category|art|gerateart|nature|famille|clase|type|typ|tipo|description|bezeichnung|"
        "designation|descripcion",
        choices=wording.KIND,
        takes_default=True,
    ),
    Field("maker", "Maker", "manufacturer|make|brand|mfr|hersteller|fabricant|constructeur|marque|fabricante|marca"),
    Field("model", "Model", "model no|modell|modele|modelo|type|typ|tipo"),
    Field("customer", "Customer", f"{_CUSTOMER}|owner|belongs to|eigentumer|proprietaire", takes_default=True),
    Field("customer_address", "Customer's address", "customer address|address|adresse|anschrift|direccion"),
    Field("is_standard", "Is a standard", "standard|normal|etalon|patron", choices=wording.YES_OR_NO),
    Field("status", "Status", _STATUS, choices=wording.STATUS),
    Field("location", "Location", "room|standort|emplacement|localisation|ubicacion", takes_default=True),
    _number(
        "interval_months",
        "Calibration interval (months)",
        "interval|cal interval|kalibrierintervall|intervall|periodicite|intervalle|intervalo|periodicidad",
        units=("months", "years"),
        takes_default=True,
    ),
    _number("range_lower", "Range from (°C)", _FROM, units=_TEMPERATURES),
    _number("range_upper", "Range to (°C)", _TO, units=_TEMPERATURES),
    Field("range", "Range", _RANGE, "range", units=_TEMPERATURES),
    Field("unit", "Read in", _UNIT, choices=wording.UNIT, takes_default=True),
    _number("resolution", "Resolution", "auflosung|aufloesung|resolucion", takes_default=True),
    _number(
        "scale_division",
        "Scale division",
        "division|graduation|skalenteilung|teilung|skalenwert|echelon|division de escala",
        takes_default=True,
    ),
    _number("division_length", "Length of a division (mm)"),
    _number("division_parts", "Parts read in a division", takes_default=True),
    _number("channels", "Channels", "kanale|voies|canales"),
    Field("liquid", "Liquid", "filling|fullung|liquide|liquido", choices=wording.LIQUID, takes_default=True),
    _number("expansion", "Apparent expansion (1/K)"),
    _number("specified_stem_temperature", "Specified stem temperature (°C)", units=_TEMPERATURES),
    Field(
        "characteristic",
        "Nominal characteristic",
        "characteristic|sensor|sensor type|kennlinie|fuhler|capteur|caracteristique|caracteristica",
        choices=wording.NOMINAL,
        structure=Characteristic,
        takes_default=True,
    ),
    Field("wires", "Wires", "wiring|leiter|anschluss|fils|hilos", choices=wording.WIRES, takes_default=True),
    _number("probe_diameter", "Probe diameter (mm)", "diameter|durchmesser|diametre|diametro", units=("mm", "cm")),
    _number("element_length", "Element length (mm)", units=("mm", "cm")),
    _number("drift_limit", "Drift limit"),
    Field("drift_method", "Drift in budgets", choices=wording.DRIFT_METHOD),
    Field("figures", "Stated terms", structure=tuple[Figure, ...]),
    _NOTES,
)

# Certificates number an ITS-90 coefficient by its subrange: a8, b8.
NUMBERED_ITS90 = {4: "ab", 5: "ab", 6: "abcd", 7: "abc", 8: "ab", 9: "ab", 10: "a", 11: "a"}
COEFFICIENTS = (
    _number("r0", "R0 (Ω)", units=("Ω", "kΩ")),
    _number("r_tpw", "Rtpw (Ω)", "rtp|rwtp|r(0.01)|r(0.01 °C)", units=("Ω", "kΩ")),
    *(_number(name, name.upper(), f"coefficient {name}|koeffizient {name}|coeficiente {name}") for name in "abcd"),
    *(_number(name, name.capitalize(), letter) for name, letter in (("alpha", "α"), ("delta", "δ"), ("beta", "β"))),
    _number("subrange", "Subrange", "teilbereich|sous-domaine|subrango"),
    *(_number(f"{letter}{power}", f"{letter}{power}") for letter in "acd" for power in range(4)),
    *(_number(f"{letter}{n}", f"{letter}{n}") for n, letters in NUMBERED_ITS90.items() for letter in letters),
)
POINTS = (
    _number(
        "temperature",
        "Temperature (°C)",
        "reference temperature|true temperature|actual temperature|reference value|temp|t|t90|referenztemperatur|"
        "bezugstemperatur|temperatur|temperature de reference|temperatura de referencia|temperatura|"
        "reference|referenz|referencia",
        units=(*_TEMPERATURES, "Ω", "µV", "mV"),
    ),
    _number(
        "indication",
        "Indication",
        "reading|indicated|indicated value|indicated temperature|display|anzeige|anzeigewert|lecture|valeur lue|"
        "indicacion|lectura",
        units=(*_TEMPERATURES, "Ω", "kΩ", "µV", "mV"),
    ),
    _number(
        "deviation",
        "Correction or error",
        "correction|corr|korrektion|korrektur|correccion|error|deviation|abweichung|messabweichung|fehler|erreur|"
        "ecart|desviacion",
        units=_DIFFERENCES,
    ),
    _number("resistance", "Resistance (Ω)", "r|widerstand|resistencia", units=("Ω", "kΩ")),
    _number("emf", "Emf (µV)", "e|voltage|thermospannung|spannung|fem|tension", units=("µV", "mV")),
)
HISTORIES = (
    Field(
        "standard",
        "Standard",
        f"reference standard|normal|bezugsnormal|etalon|patron|asset number|{_ASSET}|instrument|equipment|reference",
        takes_default=True,
    ),
    Field("serial_number", "Serial number", _SERIAL),
    Field(
        "number",
        "Certificate number",
        "certificate|cert no|cert|report no|kalibrierschein|kalibrierscheinnummer|zertifikat|zertifikatsnummer|"
        "no de certificat|certificat|no de certificado|certificado",
    ),
    Field(
        "issuer",
        "Issuer",
        "issued by|calibrated by|laboratory|lab|aussteller|labor|kalibrierlabor|laboratoire|emetteur|"
        "laboratorio|emisor",
        takes_default=True,
    ),
    Field("accreditation", "Accreditation", "akkreditierung|acreditacion", takes_default=True),
    Field("traceable_to", "Traceable to", "traceability|ruckfuhrung|tracabilite|trazabilidad", takes_default=True),
    Field(
        "measured_on",
        "Date of measurement",
        "measured on|calibration date|date of calibration|cal date|calibrated|calibrated on|kalibrierdatum|"
        "kalibriert am|date d'etalonnage|fecha de calibracion|date|datum|fecha",
        "date",
    ),
    Field(
        "valid_until",
        "Valid until",
        "due|due date|next due|next calibration|expiry|expires|gultig bis|fallig|nachste kalibrierung|echeance|"
        "valable jusqu'au|valido hasta|vencimiento|proxima calibracion",
        "date",
    ),
    Field("status", "Status", _STATUS, choices=wording.RECORD_STATUS),
    *POINTS,
    _number(
        "uncertainty",
        "Expanded uncertainty",
        "u|u95|uncertainty|messunsicherheit|erweiterte messunsicherheit|unsicherheit|incertitude|"
        "incertitude elargie|incertidumbre|incertidumbre expandida",
        units=(*_DIFFERENCES, "ppm", "ratio"),
    ),
    _number(
        "coverage_factor",
        "Coverage factor k",
        "k|coverage factor|k factor|factor k|erweiterungsfaktor|facteur d'elargissement|factor de cobertura",
        takes_default=True,
    ),
    Field("unit", "Quantity", _UNIT, choices=wording.UNIT),
    _number("range_lower", "Calibrated from", f"range from|{_FROM}"),
    _number("range_upper", "Calibrated to", f"range to|{_TO}"),
    Field("range", "Range", _RANGE, "range"),
    _number("margin", "Margin"),
    _number("assigned_value", "Certified value", "assigned value"),
    _number("current", "Measuring current (mA)", "current|messstrom|courant|corriente", takes_default=True),
    Field("intervention", "At this calibration", "adjusted|justiert|ajuste|ajustado", choices=wording.INTERVENTION),
    _number("as_found_value", "Value as found"),
    Field("covers_interpolation", "Uncertainty holds between points", choices=wording.YES_OR_NO, takes_default=True),
    Field("characteristic", "Characteristic", choices=wording.NOMINAL, structure=Characteristic),
    Field("points", "Fitted points", structure=tuple[tuple[float, float], ...]),
    Field("fit_model", "Fitted curve", structure=FitModel),
    Field("as_found", "Characteristic as found", structure=Characteristic),
    Field("figures", "Stated terms", structure=tuple[Figure, ...]),
    _NOTES,
    *COEFFICIENTS,
)


def fields_of(holds: str) -> dict[str, Field]:
    return {each.key: each for each in {"customers": CUSTOMERS, "histories": HISTORIES}.get(holds, INSTRUMENTS)}


def match_columns(headers: Sequence[str], fields: Mapping[str, Field], chosen: Mapping[str, str]) -> dict[str, str]:
    """Each header's field, or an empty text. What the user chose comes first, then the surest wordings."""
    matched = {header: chosen[header] for header in headers if header in chosen}
    headings = [read_heading(header) for header in headers]
    names = [_comparable(heading.name) for heading in headings]
    candidates = sorted(
        (place, field.wordings.index(name), position, field.key)
        for position, name in enumerate(names)
        for place, field in enumerate(fields.values())
        if name in field.wordings and (field.type != "text" or not headings[position].unit)
    )
    for _, _, position, key in candidates:
        if headers[position] not in matched and key not in matched.values():
            matched[headers[position]] = key
    return {header: matched.get(header, "") for header in headers}
