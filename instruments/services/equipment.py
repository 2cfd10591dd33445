"""The laboratory's equipment as it stood on a date of measurement: fit for use, or not and why."""

from dataclasses import dataclass, field
from datetime import date
from typing import TypeVar, cast

from instruments.models import CalibrationRecord, Characterisation, Event, Instrument
from instruments.models.dated import DatedRecord
from instruments.services.histories import history_of
from labcal.core.models import Record
from labcal.metrology import kinds, worksheet
from labcal.metrology.figures import Figure
from labcal.metrology.units import ReadingUnit, base_unit, number_text

D = TypeVar("D", bound=DatedRecord)


class UnusableError(Exception):
    def __init__(self, message: str, record: Record) -> None:
        super().__init__(message)
        self.record = record


def described(instrument: Instrument) -> worksheet.Instrument:
    return worksheet.Instrument(
        origin=instrument.origin,
        kind=cast(kinds.Kind, instrument.kind),
        unit=cast(ReadingUnit, instrument.unit),
        resolution=instrument.reading_step,
        characteristic=instrument.characteristic,
        wires=instrument.wires,
        expansion=instrument.liquid_expansion,
        specified_stem_temperature=instrument.specified_stem_temperature,
        probe_diameter=instrument.probe_diameter,
        element_length=instrument.element_length,
        figures=instrument.figures,
    )


@dataclass
class Equipment:
    """Reads each instrument's records once. Every method raises UnusableError with the remedy."""

    _records: dict[int, list[CalibrationRecord]] = field(default_factory=dict)
    _characterisations: dict[int, list[Characterisation]] = field(default_factory=dict)
    _statuses: dict[int, list[Event]] = field(default_factory=dict)
    _figures: dict[int, tuple[Figure, ...]] = field(default_factory=dict)

    def reference(self, standard: Instrument, *, on: date, nominal: float) -> worksheet.Calibration:
        if standard.kind in kinds.ELECTRICAL:
            raise UnusableError(f"{standard} is no thermometer. Choose it as a readout.", standard)
        record = self.record(standard, on=on)
        if not record.covers(nominal):
            raise UnusableError(
                f"{standard} is calibrated from {record.range_text}; this point is at {number_text(nominal)} °C. "
                "Choose another reference.",
                record,
            )
        return self.calibration(record, on)

    def readout(
        self, readout: Instrument | None, resistor: Instrument | None, *, sensor: Instrument, on: date
    ) -> worksheet.Readout | None:
        """What reads `sensor`; nothing, where that has a display or scale of its own."""
        if sensor.kind not in kinds.SENSORS:
            return None
        if not readout:
            raise UnusableError(f"{sensor} is read in {sensor.unit}, so it needs a readout. Choose one.", sensor)
        if readout.kind == "readout":
            record = self.record(readout, on=on, unit=base_unit(sensor.unit))
            return worksheet.Readout(calibration=self.calibration(record, on))
        if readout.kind != "bridge" or sensor.kind not in kinds.RESISTIVE:
            raise UnusableError(f"{readout} cannot read {sensor}. Choose another readout.", readout)
        if not resistor or resistor.kind != "resistor":
            raise UnusableError(f"{readout} reads ratios, so it needs a standard resistor. Choose one.", readout)
        bridge, standard = (self.calibration(self.record(each, on=on), on) for each in (readout, resistor))
        return worksheet.Readout(calibration=bridge, resistor=standard)

    def source(
        self, source: Instrument, *, configuration: str, on: date, nominal: float, is_item: bool = False
    ) -> worksheet.Source:
        if not source.can_be_source:
            raise UnusableError(f"{source} is not a bath, block, furnace, chamber or fixed point.", source)
        if not is_item:
            self._require_in_service(source, on)
        study = self.characterisation(source, configuration=configuration, on=on)
        if not study.covers(nominal):
            raise UnusableError(
                f"{source} is characterised for {study.range_text}; this point is at {number_text(nominal)} °C. "
                "Choose another source, or characterise this one there.",
                study,
            )
        kind = cast(kinds.Kind, source.kind)
        return worksheet.Source(
            origin=source.origin, kind=kind, characterisation=study.origin, figures=self._figures_of(study)
        )

    def record(self, standard: Instrument, *, on: date, unit: str = "") -> CalibrationRecord:
        if not standard.is_standard:
            raise UnusableError(f"{standard} is not a standard of this laboratory. Choose one that is.", standard)
        self._require_in_service(standard, on)
        records = [record for record in self.history(standard) if record.unit == unit]
        record = _in_force(standard, records, on, f"calibration record{f' for {unit}' if unit else ''}")
        for later in self._approved_once(standard):
            # Withdrawing a certificate does not undo the adjustment that it reported.
            if later.certificate_id and later.intervention != "none" and record.measured_on < later.measured_on <= on:
                raise UnusableError(
                    f"{standard} was {later.intervention} on {later.measured_on}, and that certificate is withdrawn. "
                    "Its earlier record no longer holds. Calibrate it again.",
                    later,
                )
        return record

    def characterisation(self, source: Instrument, *, configuration: str, on: date) -> Characterisation:
        studies = [study for study in self.studies(source) if study.configuration == configuration]
        return _in_force(
            source, studies, on, "characterisation" + (f" with “{configuration}”" if configuration else "")
        )

    def history(self, standard: Instrument) -> list[CalibrationRecord]:
        """Its approved records, newest first."""
        return [record for record in self._approved_once(standard) if record.is_approved]

    def studies(self, source: Instrument) -> list[Characterisation]:
        if source.pk not in self._characterisations:
            self._characterisations[source.pk] = list(source.characterisations.filter(status="approved"))
        return self._characterisations[source.pk]

    def status(self, instrument: Instrument, on: date) -> str:
        if instrument.pk not in self._statuses:
            self._statuses[instrument.pk] = list(instrument.events.filter(kind__in=Instrument.Status.values))
        return next((event.kind for event in self._statuses[instrument.pk] if event.happened_on <= on), "active")

    def _approved_once(self, standard: Instrument) -> list[CalibrationRecord]:
        if standard.pk not in self._records:
            self._records[standard.pk] = list(standard.calibrationrecords.filter(status__in=("approved", "retired")))
        return self._records[standard.pk]

    def _require_in_service(self, instrument: Instrument, on: date) -> None:
        if (status := self.status(instrument, on)) != Instrument.Status.ACTIVE:
            raise UnusableError(f"{instrument} was {status} on {on}. Choose other equipment.", instrument)

    def _figures_of(self, study: Characterisation) -> tuple[Figure, ...]:
        if study.pk not in self._figures:
            self._figures[study.pk] = study.all_figures
        return self._figures[study.pk]

    def calibration(self, record: CalibrationRecord, on: date) -> worksheet.Calibration:
        standard = record.instrument
        history = history_of(standard, (each for each in self.history(standard) if each.unit == record.unit), on)
        return worksheet.Calibration(
            origin=record.origin,
            lower=record.range_lower,
            upper=record.range_upper,
            margin=record.allowed_margin,
            characteristic=record.characteristic,
            assigned_value=record.assigned_value,
            covers_interpolation=record.covers_interpolation,
            current=record.current,
            figures=record.all_figures,
            history=history if len(history.entries) > 1 else None,
        )


def _in_force(instrument: Instrument, records: list[D], on: date, what: str) -> D:
    record = next((record for record in records if record.measured_on <= on), None)
    if not record:
        raise UnusableError(
            f"{instrument} has no approved {what} from on or before {on}. Add one, and have it approved.", instrument
        )
    if record.valid_until < on:
        raise UnusableError(
            f"The {what} of {instrument} expired on {record.valid_until}, before the measurement on {on}. "
            "Choose other equipment, or add the newer record.",
            record,
        )
    return record
