"""The terms that a procedure's budgets need, for each kind of equipment."""

from dataclasses import dataclass

from budgets.models import Procedure
from labcal.metrology import terms

_THERMOMETERS = {
    "digital": "Digital or dial thermometer",
    "glass": "Liquid-in-glass thermometer",
    "prt": "Resistance thermometer or thermistor",
    "thermocouple": "Thermocouple",
}
_WITH_LEADS = 2


@dataclass(frozen=True)
class Term:
    label: str
    is_switched_off: bool
    is_given: bool


def required_terms(procedure: Procedure) -> dict[str, list[tuple[str, list[Term]]]]:
    """By the part that the equipment plays, and then by its kind."""
    switched_off = {entry.term for entry in procedure.switched_off}
    given = {figure.term for figure in procedure.figures}

    def listed(needs: terms.Needs) -> list[Term]:
        return [
            Term(terms.aspect_of(term), _keys(term) <= switched_off, bool(_keys(term) & given))
            for term in needs.required
        ]

    return {part: [(kind, listed(needs)) for kind, needs in kinds.items()] for part, kinds in _needs().items()}


def _keys(term: str) -> set[str]:
    """A readout's or resistor's term is stated once for the reference and once for the instrument."""
    return {term} if term in terms.BUDGET_TERMS else {f"reference_{term}", f"item_{term}"}


def _needs() -> dict[str, dict[str, terms.Needs]]:
    return {
        "Reference": {
            **{name: terms.reference_needs(kind, wires=_WITH_LEADS) for kind, name in _THERMOMETERS.items()},
            "Ice point or fixed-point cell": terms.reference_needs("ice_point"),
            "A dry block's own display": terms.reference_needs("dry_block"),
        },
        "Source": {
            "Bath, furnace, chamber or ice point": terms.source_needs("bath"),
            "Dry block, with an external reference": terms.source_needs("dry_block"),
            "Dry block, read from its display": terms.source_needs("dry_block", own_display=True),
        },
        "Instrument": {name: terms.item_needs(kind, wires=_WITH_LEADS) for kind, name in _THERMOMETERS.items()},
        "Readout": {
            "Readout or bridge": terms.reference_needs("readout"),
            "Standard resistor": terms.reference_needs("resistor"),
        },
    }
