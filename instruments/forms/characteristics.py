"""A characteristic, entered as certificates and data sheets print it."""

from collections.abc import Iterable
from typing import Any

from django import forms
from msgspec.structs import asdict, replace

from instruments.models.suitability import CHARACTERISTIC_NAMES, kind_of
from labcal.core.forms.base import PairForm, ValueForm
from labcal.core.forms.fields import NumberField, NumberListField, literal_choices
from labcal.core.forms.nested import RowsField, SubformField
from labcal.metrology import characteristics as curves
from labcal.metrology.characteristics import Characteristic
from labcal.metrology.values import MetrologyError

# Other ways to enter a kind of characteristic.
SHORTHANDS = {
    "callendar_van_dusen": {
        "iec_60751": "Platinum to IEC 60751, such as Pt100",
        "callendar_alpha": "Callendar–Van Dusen, as α, δ, β",
    },
    "its90": {"its90_reference": "ITS-90 reference function, without deviation"},
}
_NONE = "none"
_WAYS = [*CHARACTERISTIC_NAMES, *(way for ways in SHORTHANDS.values() for way in ways)]
SUBRANGES = {
    1: "1: 13.8033 K to 0.01 °C",
    2: "2: 24.5561 K to 0.01 °C",
    3: "3: 54.3584 K to 0.01 °C",
    4: "4: argon to 0.01 °C",
    5: "5: mercury to gallium",
    6: "6: 0 °C to silver",
    7: "7: 0 °C to aluminium",
    8: "8: 0 °C to zinc",
    9: "9: 0 °C to tin",
    10: "10: 0 °C to indium",
    11: "11: 0 °C to gallium",
}
THERMOCOUPLE_TYPES = literal_choices(curves.ThermocoupleType)


class SubrangeForm(ValueForm[curves.Subrange]):
    number = forms.TypedChoiceField(label="Subrange", choices=SUBRANGES, coerce=int, initial=8)
    a, b, c, d = (NumberField(label=name, required=False) for name in "abcd")
    c1, c2, c3, c4, c5 = (NumberField(label=f"c{digit}", required=False) for digit in "₁₂₃₄₅")

    further_columns = ("c1", "c2", "c3", "c4", "c5")

    def build(self, given: dict[str, Any]) -> curves.Subrange:
        return curves.Subrange(**given)


class TablePointForm(PairForm):
    indication = NumberField()
    value = NumberField(label="Correction or error")


class CharacteristicForm(ValueForm[Characteristic | None]):
    kind = forms.ChoiceField(label="Given as", required=False)
    r0 = NumberField(label="R₀ (Ω)", help_text="At 0 °C, such as 100.")
    a = NumberField(label="A (1/°C)", help_text="Such as 3.9083e-3.")
    b = NumberField(label="B (1/°C²)", help_text="Such as −5.775e-7.")
    c = NumberField(label="C (1/°C⁴)", required=False, help_text="Below 0 °C only, such as −4.183e-12.")
    alpha = NumberField(label="α (1/°C)", help_text="Such as 0.00385055.")
    delta = NumberField(label="δ (°C)", help_text="Such as 1.4999.")
    beta = NumberField(label="β (°C)", required=False, help_text="Below 0 °C only, such as 0.10863.")
    r_tpw = NumberField(label="R at the triple point of water (Ω)", help_text="Such as 25.54426.")
    subranges = RowsField(SubrangeForm, keys=("a", "b", "c", "d"), help_text="One, or a low and a high one.")
    a0 = NumberField(label="a₀", help_text="1/T = a₀ + a₁·ln R + a₂·ln²R + a₃·ln³R, such as 1.129e-3.")
    a1 = NumberField(label="a₁", help_text="Such as 2.341e-4.")
    a2 = NumberField(label="a₂", required=False, help_text="Empty for the usual three terms.")
    a3 = NumberField(label="a₃", help_text="Such as 8.775e-8.")
    type = forms.ChoiceField(choices=THERMOCOUPLE_TYPES, initial="K")
    deviation = NumberListField(
        label="Deviation d₀ d₁ …", required=False, help_text="E − E(table) = Σ dᵢtⁱ in µV, such as 0.2 −1.5e-3."
    )
    coefficients = NumberListField(
        label="Coefficients c₀ c₁ …", help_text="Correction = Σ cᵢxⁱ at the indication x, such as 0.02 −1e-4."
    )
    holds = forms.ChoiceField(
        label="The table holds",
        choices={
            "": "Choose…",
            "corrections": "Corrections (reference − indication)",
            "errors": "Errors (indication − reference)",
        },
        help_text="They differ in sign, so check the certificate's wording.",
    )
    points = RowsField(
        TablePointForm,
        keys=("indication", "value"),
        help_text="In °C and K, or in a readout's own unit. You can paste both columns from a spreadsheet.",
    )
    lower = NumberField(label="Valid from (°C)", required=False)
    upper = NumberField(label="Valid to (°C)", required=False)

    shown_when = {
        "r0": ("kind", ["callendar_van_dusen", "iec_60751", "callendar_alpha"]),
        **dict.fromkeys(["a", "b", "c"], ("kind", ["callendar_van_dusen"])),
        **dict.fromkeys(["alpha", "delta", "beta"], ("kind", ["callendar_alpha"])),
        "r_tpw": ("kind", ["its90", "its90_reference"]),
        "subranges": ("kind", ["its90"]),
        **dict.fromkeys(["a0", "a1", "a2", "a3"], ("kind", ["steinhart_hart"])),
        **dict.fromkeys(["type", "deviation"], ("kind", ["thermocouple"])),
        "coefficients": ("kind", ["correction_polynomial"]),
        **dict.fromkeys(["holds", "points"], ("kind", ["correction_table"])),
        **dict.fromkeys(["lower", "upper"], ("kind", [way for way in _WAYS if way != "correction_table"])),
    }

    @classmethod
    def initial_for(cls, value: Characteristic | None) -> dict[str, Any]:
        assert value
        initial = asdict(value) | {"kind": kind_of(value)}
        if isinstance(value, curves.SteinhartHart):
            initial |= {f"a{power}": each for power, each in enumerate(initial.pop("coefficients"))}
        if isinstance(value, curves.CallendarVanDusen) and replace(value, range=None) == curves.iec_60751(value.r0):
            initial["kind"] = "iec_60751"
        return initial | dict(zip(("lower", "upper"), value.range or (), strict=False))

    def build(self, given: dict[str, Any]) -> Characteristic | None:
        kind, lower, upper = given.pop("kind", ""), given.pop("lower", None), given.pop("upper", None)
        if (lower is None) != (upper is None):
            raise MetrologyError("Give both ends of the range, or neither.", field="upper")
        if kind in ("", _NONE):
            return None
        return replace(_characteristic(kind, given), range=None if lower is None else (lower, upper))


def characteristic_field(
    kinds: Iterable[str], *, none: str, with_range: bool = True, must_choose: bool = False, **options: Any
) -> SubformField:
    """`none` is the wording for no characteristic. That is the default, unless the user `must_choose` it."""
    ways = {"": "Choose…", _NONE: none} if must_choose else {"": none}
    for kind in kinds:
        ways |= SHORTHANDS.get(kind, {}) | {kind: CHARACTERISTIC_NAMES[kind]}

    class Form(CharacteristicForm):
        kind = forms.ChoiceField(label="Given as", choices=ways, required=must_choose)

        def __init__(self, *args: Any, **options: Any) -> None:
            super().__init__(*args, **options)
            if not with_range:
                self.fields["lower"].widget = self.fields["upper"].widget = forms.HiddenInput()

    return SubformField(Form, **options)


def _characteristic(kind: str, given: dict[str, Any]) -> Characteristic:
    match kind:
        case "iec_60751":
            return curves.iec_60751(given["r0"])
        case "callendar_alpha":
            return curves.CallendarVanDusen.from_alpha(**{"beta": 0.0, **given})
        case "callendar_van_dusen":
            return curves.CallendarVanDusen(**given)
        case "its90_reference":
            low, high = curves.Subrange(number=4, a=0, b=0), curves.Subrange(number=6, a=0, b=0, c=0, d=0)
            return curves.Its90(r_tpw=given["r_tpw"], subranges=(low, high))
        case "its90":
            return curves.Its90(**given)
        case "steinhart_hart":
            return curves.SteinhartHart(coefficients=tuple(given.get(f"a{power}", 0.0) for power in range(4)))
        case "thermocouple":
            return curves.Thermocouple(**given)
        case "correction_polynomial":
            return curves.CorrectionPolynomial(**given)
    return curves.CorrectionTable(**given)
