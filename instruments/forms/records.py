from typing import Any

from instruments.forms.characteristics import characteristic_field
from instruments.forms.figures import figures_field, suggested_rows
from instruments.models import CalibrationRecord, Characterisation
from instruments.models.calibration_records import ASSIGNED
from instruments.models.suitability import characteristics_of
from labcal.core.forms.base import RecordForm
from labcal.metrology import kinds
from labcal.metrology.terms import SOURCE_TERMS, source_needs


class CalibrationRecordForm(RecordForm[CalibrationRecord]):
    sections = {
        "Certificate": ["issuer", "accreditation", "number", "measured_on", "valid_until"],
        "Result": ["unit", "range_lower", "range_upper", "margin", "assigned_value", "current", "characteristic"],
        "Uncertainty": ["figures", "covers_interpolation"],
    }

    class Meta(RecordForm.Meta):
        model = CalibrationRecord
        fields = [
            *("issuer", "accreditation", "number", "measured_on", "valid_until", "unit", "range_lower", "range_upper"),
            *("margin", "assigned_value", "current", "characteristic", "figures", "covers_interpolation", "notes"),
        ]

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        kind = self.instance.instrument.kind
        self._ask_for_result(kind)
        self._ask_for_figures(kind)
        unasked = {
            "unit": kind != "readout",
            "current": kind not in kinds.RESISTIVE,
            "assigned_value": kind not in ASSIGNED,
            "covers_interpolation": kind in (*ASSIGNED, *kinds.READOUTS),
            **dict.fromkeys(["range_lower", "range_upper", "margin", "characteristic"], kind in ASSIGNED),
        }
        for name in filter(unasked.__getitem__, unasked):
            del self.fields[name]

    def _ask_for_result(self, kind: str) -> None:
        unit = {"readout": "Ω or µV", "bridge": "ratio"}.get(kind, "°C")
        for name in ("range_lower", "range_upper"):
            self.fields[name].label = f"{self.fields[name].label} ({unit})"
        for name in ("range_lower", "range_upper", "assigned_value", "unit"):
            self.fields[name].required = True
        self.fields["assigned_value"].label = "Resistance (Ω)" if kind == "resistor" else "Temperature (°C)"
        self.fields["characteristic"] = characteristic_field(
            characteristics_of(kind),
            none="Choose…" if kind in kinds.SENSORS else "No correction is applied",
            with_range=False,
            label="Coefficients" if kind in kinds.SENSORS else "Corrections",
        )

    def _ask_for_figures(self, kind: str) -> None:
        needs = self.instance.needs
        figures = figures_field(
            needs.all,
            columns=["unit", "lower", "upper", *(["ppm_of_reading"] if kind in kinds.READOUTS else [])],
            label="",
            help_text="Every budget that uses this standard takes these. Add a row for each range where a figure "
            "changes. A term left empty must come from a test in the session or from the procedure.",
        )
        unit = {"readout": "Ω", "bridge": "ppm", "resistor": "ppm"}.get(kind, "K")
        figures.suggest(suggested_rows(needs.required, unit=unit))
        self.fields["figures"] = figures


class CharacterisationForm(RecordForm[Characterisation]):
    sections = {
        "Study": ["basis", "configuration", "measured_on", "valid_until", "range_lower", "range_upper"],
        "Figures": ["figures"],
    }

    class Meta(RecordForm.Meta):
        model = Characterisation
        fields = [
            *("basis", "configuration", "measured_on", "valid_until", "range_lower", "range_upper", "figures", "notes")
        ]

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        figures = figures_field(
            SOURCE_TERMS,
            columns=["set_point"],
            label="",
            help_text="In K. A maker's ± figure is a half-width; a measured range is a full width. Without a set "
            "point a figure holds everywhere; between set points the larger neighbour counts.",
        )
        source = self.instance.instrument
        needs = source_needs(source.kind).required
        own_display = source_needs(source.kind, own_display=True).required if source.kind == "dry_block" else ()
        figures.suggest(suggested_rows(dict.fromkeys([*needs, *own_display])))
        self.fields["figures"] = figures
