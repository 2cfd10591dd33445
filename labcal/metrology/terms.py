"""The budget's terms, by their stable keys, and which of them each kind of instrument brings."""

from dataclasses import dataclass

from labcal.metrology import kinds

_THERMOMETER = {
    "scatter": "reading and its scatter",
    "resolution": "resolution",
    "repeatability": "short-term repeatability",
    "hysteresis": "hysteresis",
    "immersion": "immersion and stem loss",
    "stem": "emergent stem",
    "zero": "change of zero",
    "self_heating": "self-heating",
    "leads": "lead resistance",
    "insulation": "insulation resistance",
    "parasitic": "parasitic emf",
    "cable": "extension cable",
    "inhomogeneity": "inhomogeneity",
    "junction": "reference junction",
}
_CERTIFIED = {
    "calibration": "calibration",
    "interpolation": "interpolation of its certificate",
    "drift": "drift",
    "readout": "reading system",
}
_READOUT = {
    "readout_calibration": "readout calibration",
    "readout_drift": "readout drift",
    "readout_resolution": "readout resolution",
    "readout_ambient": "readout ambient influence",
    "readout_noise": "readout noise",
    "readout_connections": "readout connections",
}
_RESISTOR = {
    "resistor_calibration": "standard resistor calibration",
    "resistor_drift": "standard resistor drift",
    "resistor_temperature": "standard resistor temperature",
}
_SOURCE = {
    "stability": "stability",
    "uniformity": "uniformity",
    "axial_uniformity": "axial uniformity",
    "radial_uniformity": "radial uniformity",
    "loading": "loading",
    "loading_external": "loading, with an external reference",
    "hysteresis": "hysteresis",
}


def _owned(owner: str, word: str, aspects: dict[str, str]) -> dict[str, str]:
    return {f"{owner}_{aspect}": f"{word} {label}" for aspect, label in aspects.items()}


# What a budget row can be. A procedure may give any of these a value, or switch it off.
BUDGET_TERMS = {
    **_owned("reference", "Reference", _CERTIFIED | _THERMOMETER | _READOUT | _RESISTOR),
    "reference_junction": "Reference thermocouple's reference junction",
    **_owned("source", "Source", _SOURCE),
    **_owned("item", "Instrument", _THERMOMETER | _READOUT | _RESISTOR),
    "paired_scatter": "Paired differences and their scatter",
}
OWN_TERMS = {f"{owner}_other": f"Own term of the {word}" for owner, word in
             (("reference", "reference"), ("source", "source"), ("item", "instrument"))}  # fmt: skip
# A readout or resistor serves reference and instrument alike, so its record names neither.
READOUT_TERMS = tuple(_READOUT)
RESISTOR_TERMS = tuple(_RESISTOR)
SCATTER_TERMS = ("reference_scatter", "item_scatter", "paired_scatter")

LABELS = {
    **BUDGET_TERMS,
    **OWN_TERMS,
    **{key: label.capitalize() for key, label in (_READOUT | _RESISTOR).items()},
    "reference_correlation": "Full correlation of the two references",
}


def aspect_of(term: str) -> str:
    """Its label, without whose term it is."""
    owner, _, aspect = term.partition("_")
    if owner in ("readout", "resistor"):
        return (_READOUT | _RESISTOR)[term].partition(f"{owner} ")[2]
    return (_SOURCE if owner == "source" else _CERTIFIED | _THERMOMETER)[aspect]


@dataclass(frozen=True)
class Needs:
    """A required term that nobody supplied blocks the result. An optional one counts where it is stated."""

    required: tuple[str, ...]
    optional: tuple[str, ...] = ()

    @property
    def all(self) -> tuple[str, ...]:
        return (*self.required, *self.optional)


def reference_needs(kind: str, *, wires: int | None = None, in_dry_block: bool = False) -> Needs:
    if kind in kinds.READOUTS:
        return Needs(READOUT_TERMS)
    if kind == "resistor":
        return Needs(RESISTOR_TERMS)
    if kind in kinds.FIXED:
        return _needs("reference", ["calibration"], ["drift"])
    required = ["calibration", "interpolation", "drift"]
    if kind in kinds.CONTROLLED:
        return _needs("reference", [*required, "resolution"], [])
    optional = ["immersion", "hysteresis", "repeatability"]
    if kind in kinds.GLASS:
        required += ["resolution", "stem", "zero"]
    elif kind in kinds.RESISTIVE:
        required += ["immersion", "self_heating", *_leads(wires)]
        optional += ["insulation"]
    elif kind == "thermocouple":
        required += ["immersion", "parasitic", "junction"]
        optional += ["cable", "inhomogeneity"]
    else:
        required += ["resolution", "immersion"]
        optional += ["readout", "self_heating"]
    return _needs("reference", [*required, *(["hysteresis", "repeatability"] if in_dry_block else [])], optional)


def item_needs(kind: str, *, wires: int | None = None) -> Needs:
    if kind in kinds.GLASS:
        required = ["resolution", "stem", "zero"]
    elif kind in kinds.RESISTIVE:
        required = ["self_heating", *_leads(wires), "hysteresis", "immersion", "insulation"]
    elif kind == "thermocouple":
        required = ["parasitic", "cable", "inhomogeneity", "junction"]
    else:
        required = ["resolution", "hysteresis"]
    return _needs("item", required, ["hysteresis", "repeatability", "immersion"])


def source_needs(kind: str, *, own_display: bool = False, is_item: bool = False) -> Needs:
    """Loading shifts the well against the source's own sensor, and much less against a probe in the well."""
    loading = "loading" if own_display or is_item else "loading_external"
    required = [
        "stability",
        *(["axial_uniformity", "radial_uniformity", loading] if kind == "dry_block" else ["uniformity"]),
    ]
    if own_display and kind in kinds.CONTROLLED:
        required += ["hysteresis"]
    return _needs("source", required, ["uniformity", "axial_uniformity", "radial_uniformity", loading])


SOURCE_TERMS = tuple(f"source_{aspect}" for aspect in _SOURCE)


def _leads(wires: int | None) -> list[str]:
    return ["leads"] if wires in (2, 3) else []


def _needs(owner: str, required: list[str], optional: list[str]) -> Needs:
    return Needs(
        tuple(f"{owner}_{aspect}" for aspect in required),
        tuple(f"{owner}_{aspect}" for aspect in optional if aspect not in required),
    )
