"""The type B rows of a comparison's references, source and item."""

from dataclasses import replace as changed

from msgspec.structs import replace

from labcal.metrology import kinds
from labcal.metrology.engine.comparison import Comparison
from labcal.metrology.engine.suppliers import Shelf, Supplier
from labcal.metrology.engine.thermometers import Measurement
from labcal.metrology.figures import Figure
from labcal.metrology.results import Row
from labcal.metrology.terms import READOUT_TERMS, RESISTOR_TERMS, Needs, item_needs, reference_needs, source_needs
from labcal.metrology.units import difference_to_base
from labcal.metrology.worksheet import Remark


class TypeB:
    """Sensitivities are those of each thermometer's own temperature. `missing` gathers what nobody supplied."""

    def __init__(self, comparison: Comparison) -> None:
        self.comparison = comparison
        self.point = comparison.point
        self.missing: list[Remark] = []

    def reference(self, measurement: Measurement) -> list[Row]:
        instrument, calibration = measurement.thermometer.instrument, measurement.thermometer.calibration
        assert calibration
        needs = reference_needs(
            instrument.kind, wires=instrument.wires, in_dry_block=self.point.source.kind == "dry_block"
        )
        if calibration.covers_interpolation:
            needs = _made_optional(needs, "reference_interpolation")
        shelf = Shelf(calibration.origin, calibration.figures, measurement.temperature, calibration.margin)
        rows = self._thermometer(measurement, needs, shelf)
        if any(each.thermometer.instrument.kind not in kinds.FIXED for each in self.comparison.references):
            return rows
        # No row of readings carries the temperature here.
        assigned = measurement.uncorrected
        return [replace(row, estimate=assigned) if row.term == "reference_calibration" else row for row in rows]

    def item(self, measurement: Measurement) -> list[Row]:
        instrument = measurement.thermometer.instrument
        shelf = Shelf(instrument.origin, instrument.figures, self.point.nominal)
        return self._thermometer(measurement, item_needs(instrument.kind, wires=instrument.wires), shelf)

    def source(self) -> list[Row]:
        source, item = self.point.source, self.comparison.item.thermometer.instrument
        own_display = any(reference.instrument.origin == source.origin for reference in self.point.references)
        needs = source_needs(source.kind, own_display=own_display, is_item=item.origin == source.origin)
        if {"source_axial_uniformity", "source_radial_uniformity"} <= {figure.term for figure in source.figures}:
            needs = _made_optional(needs, "source_uniformity")
        supplier = Supplier("source", self.comparison.procedure, self.point.nominal, missing=self.missing)
        shelf = Shelf(source.characterisation or source.origin, source.figures, self.point.nominal)
        return supplier.rows(needs, shelf) + supplier.own_rows()

    def _thermometer(self, measurement: Measurement, needs: Needs, shelf: Shelf) -> list[Row]:
        thermometer = measurement.thermometer
        side, instrument = thermometer.side, thermometer.instrument
        supplier = Supplier(side, self.comparison.procedure, self.point.nominal, measurement, self.missing)
        resolution, rows = f"{side}_resolution", []
        if instrument.kind in kinds.DIRECT and not any(figure.term == resolution for figure in shelf.figures):
            step = difference_to_base(instrument.resolution or 0, instrument.unit)
            figures = [Figure(term=resolution, value=step, stated_as="full_width")] if step else []
            rows = supplier.rows(Needs((resolution,)), changed(shelf, origin=instrument.origin, figures=figures))
            needs = Needs(tuple(term for term in needs.required if term != resolution), needs.optional)
        return supplier.rows(needs, shelf) + rows + self._readout(supplier, measurement) + supplier.own_rows()

    def _readout(self, supplier: Supplier, measurement: Measurement) -> list[Row]:
        thermometer, prefix, rows = measurement.thermometer, f"{supplier.group}_", []
        if readout := thermometer.series.readout:
            for terms, record in ((READOUT_TERMS, readout.calibration), (RESISTOR_TERMS, readout.resistor)):
                if record:
                    shelf = Shelf(record.origin, record.figures, measurement.displayed, record.margin)
                    rows += supplier.rows(Needs(terms), shelf, prefix=prefix)
        elif thermometer.is_sensor:
            message = f"{thermometer.name} is read in {measurement.unit}, so it needs a readout. Choose one."
            self.missing.append(Remark(message=message, origin=self.point.origin))
        return rows


def _made_optional(needs: Needs, term: str) -> Needs:
    required, optional = (
        tuple(other for other in terms if other != term) for terms in (needs.required, needs.optional)
    )
    return Needs(required, (term, *optional))
