from typing import Any

from django import forms

from instruments.forms.characteristics import characteristic_field
from instruments.forms.figures import FigureForm, figures_field, suggested_rows
from instruments.forms.fit_models import fit_model_field
from instruments.models import CalibrationRecord, Characterisation, Instrument
from instruments.models.calibration_records import ASSIGNED
from instruments.models.suitability import characteristics_of
from labcal.core.forms.base import PairForm, RecordForm
from labcal.core.forms.fields import NumberField
from labcal.core.forms.nested import RowsField
from labcal.metrology import kinds
from labcal.metrology.terms import SOURCE_TERMS, source_needs

_RESULT = [
    "unit",
    "range_lower",
    "range_upper",
    "margin",
    "assigned_value",
    "current",
    "characteristic",
    "points",
    "fit_model",
]
_ALTERED = ("intervention", ["adjusted", "repaired"])


class SignalPointForm(PairForm):
    temperature = NumberField(label="Temperature (°C)")
    signal = NumberField(label="Resistance (Ω) or emf (µV)")


class CalibrationRecordForm(RecordForm[CalibrationRecord]):
    printed_as = forms.ChoiceField(
        label="The certificate gives",
        choices={"coefficients": "Coefficients", "points": "A table of points, to be fitted"},
    )
    points = RowsField(SignalPointForm, keys=("temperature", "signal"), help_text="You can paste both columns.")

    sections = {
        "Certificate": ["issuer", "accreditation", "traceable_to", "number", "measured_on", "valid_until"],
        "Result": [*_RESULT[:6], "printed_as", *_RESULT[6:]],
        "Adjustment or repair": ["intervention", "as_found_value", "as_found"],
        "Uncertainty": ["figures", "covers_interpolation"],
    }

    class Meta(RecordForm.Meta):
        model = CalibrationRecord
        fields = [
            *("issuer", "accreditation", "traceable_to", "number", "measured_on", "valid_until", *_RESULT),
            *("intervention", "as_found_value", "as_found", "figures", "covers_interpolation", "notes"),
        ]

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        kind = self.instance.instrument.kind
        previous = self.instance.instrument.calibrationrecords.filter(status="approved").first()
        if previous and not self.instance.pk and previous.certificate_id is None:
            self.initial.update({name: getattr(previous, name) for name in ("issuer", "accreditation", "traceable_to")})
        self._ask_for_result(kind)
        self._ask_for_figures(kind, previous if kind != "readout" else None)
        unasked = {
            "unit": kind != "readout",
            "current": kind not in kinds.RESISTIVE,
            "covers_interpolation": kind in (*ASSIGNED, *kinds.READOUTS),
            **dict.fromkeys(["assigned_value", "as_found_value"], kind not in ASSIGNED),
            **dict.fromkeys(["printed_as", "points", "fit_model"], kind not in kinds.SENSORS),
            **dict.fromkeys(["range_lower", "range_upper", "margin", "characteristic", "as_found"], kind in ASSIGNED),
        }
        for name in filter(unasked.__getitem__, unasked):
            del self.fields[name]
        self.shown_when = {"as_found": _ALTERED, "as_found_value": _ALTERED}
        if kind in kinds.SENSORS:
            self.shown_when |= dict.fromkeys(["points", "fit_model"], ("printed_as", ["points"]))
            self.shown_when["characteristic"] = ("printed_as", ["coefficients"])

    def _ask_for_result(self, kind: str) -> None:
        unit = {"readout": "Ω or µV", "bridge": "ratio"}.get(kind, "°C")
        for name in ("range_lower", "range_upper"):
            self.fields[name].label = f"{self.fields[name].label} ({unit})"
        for name in ("range_lower", "range_upper", "assigned_value", "unit"):
            self.fields[name].required = True
        self.fields["assigned_value"].label = "Resistance (Ω)" if kind == "resistor" else "Temperature (°C)"
        suited, is_sensor = characteristics_of(kind), kind in kinds.SENSORS
        self.fields["characteristic"] = characteristic_field(
            suited,
            none="Choose…" if is_sensor else "No correction is applied",
            with_range=False,
            # Corrections that were merely forgotten would reach every certificate.
            must_choose=not (is_sensor or self.instance.pk),
            label="",
        )
        self.fields["as_found"] = characteristic_field(
            suited,
            none="The certificate does not say",
            with_range=False,
            label="As found, before it",
            help_text="Without this, the time before it says nothing about the standard's drift.",
        )
        self.fields["fit_model"] = fit_model_field(suited if is_sensor else ())
        self.initial["printed_as"] = "points" if self.instance.points else "coefficients"

    def _ask_for_figures(self, kind: str, previous: CalibrationRecord | None) -> None:
        needs = self.instance.needs
        figures = figures_field(
            needs.all,
            columns=["unit", "lower", "upper", *(["ppm_of_reading"] if kind in kinds.READOUTS else [])],
            label="",
            help_text="Every budget that uses this standard takes these. Add a row for each range where a figure "
            "changes. Drift follows from its history once there is one, and is never less than stated here.",
        )
        # The certificate's own uncertainty is new each time; what the laboratory knows of the standard carries on.
        kept = [each for each in (previous.figures if previous else ()) if each.term != needs.required[0]]
        asked = [term for term in needs.required if term not in {each.term for each in kept}]
        unit = {"readout": "Ω", "bridge": "ppm", "resistor": "ppm"}.get(kind, "K")
        figures.suggest([*suggested_rows(asked, unit=unit), *map(FigureForm.initial_for, kept)])
        self.fields["figures"] = figures


class CharacterisationForm(RecordForm[Characterisation]):
    probe_ids = forms.TypedMultipleChoiceField(
        label="Standards used as probes", coerce=int, required=False, widget=forms.CheckboxSelectMultiple
    )

    sections = {
        "Study": ["basis", "configuration", "measured_on", "valid_until", "range_lower", "range_upper", "probe_ids"],
        "Stated figures": ["figures"],
    }

    class Meta(RecordForm.Meta):
        model = Characterisation
        fields = [
            "basis",
            "configuration",
            "measured_on",
            "valid_until",
            "range_lower",
            "range_upper",
            "probe_ids",
            "figures",
            "notes",
        ]

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        figures = figures_field(
            SOURCE_TERMS,
            columns=["set_point"],
            label="",
            help_text="From a data sheet, in K; a maker's ± figure is a half-width. Without a set point a figure "
            "holds everywhere. For a study of your own leave these empty, and add its readings after saving.",
        )
        kind = self.instance.instrument.kind
        own_display = source_needs(kind, own_display=True).required if kind == "dry_block" else ()
        figures.suggest(suggested_rows(dict.fromkeys([*source_needs(kind).required, *own_display])))
        self.fields["figures"] = figures
        probes = Instrument.objects.filter(is_standard=True, kind__in=kinds.THERMOMETERS).order_by("asset_number")
        self.set_choices("probe_ids", {probe.pk: str(probe) for probe in probes})
        if not probes:
            del self.fields["probe_ids"]

    def clean_probe_ids(self) -> tuple[int, ...]:
        return tuple(self.cleaned_data["probe_ids"])
