"""Intermediate checks."""

from django.core.exceptions import ValidationError

from instruments.models import CalibrationRecord, Doubt, IntermediateCheck
from instruments.services import doubts
from labcal.core.errors import ConflictError, blaming, require_reason
from labcal.core.models import Laboratory, User
from labcal.core.roles import Right
from labcal.core.services import writing
from labcal.metrology import kinds
from labcal.metrology.units import number_text, to_base


def record_check(*, actor: User, check: IntermediateCheck) -> IntermediateCheck:
    """One beyond its limit quarantines the standard."""
    with writing.acting(actor, Right.WORK):
        check.checked_by, check.true_value = actor, check.TRUE_VALUES.get(check.kind, check.true_value)
        if check.instrument.kind == "resistor" and check.reading is None:
            check.reading = check.true_value
        _require_sense(check)
        check.record = _record_for(check)
        check.unit = check.record.unit
        with blaming("reading"):
            check.deviation = round(_deviation(check), 8) + 0.0
        writing.save(check, actor=actor)
        if check.status == "fail":
            doubts.raise_doubt(_doubt(check), actor=actor)
        return check


def void_check(*, actor: User, check: IntermediateCheck, reason: str) -> IntermediateCheck:
    """For a check that was itself wrong. A doubt that it raised is decided with it; a quarantine stays until lifted."""
    with writing.acting(actor, Right.APPROVE):
        check = writing.stored(check)
        if check.is_void:
            raise ConflictError(f"{check} is already void.")
        require_reason(reason, "making it void")
        for doubt in Doubt.objects.filter(failed_check=check, decided_at=None):
            doubts.decide(actor=actor, doubt=doubt, decision=f"The check is void: {reason}")
        return writing.change(check, actor=actor, action="voided", reason=reason, is_void=True)


def _require_sense(check: IntermediateCheck) -> None:
    kind = check.instrument.kind
    if kind in kinds.FIXED:
        raise ValidationError({"instrument": "A fixed point has no reading. Check a thermometer in it instead."})
    if kind in kinds.ELECTRICAL and check.kind != check.Kind.CROSS_CHECK:
        raise ValidationError({"kind": "A readout or resistor can only be cross-checked."})
    if check.true_value is None or (kind in kinds.ELECTRICAL and not check.true_value):
        raise ValidationError({"true_value": "Give the value that the other standard gave."})
    if kind == "resistor" and check.reading != check.true_value:
        raise ValidationError({"reading": "A resistor shows nothing. Give the resistance found as the true value."})
    if check.reading is None:
        raise ValidationError({"reading": "Give what the standard showed."})
    if check.unit and kind != "readout":
        raise ValidationError({"unit": "Only a readout's check names a quantity."})
    if check.checked_on > Laboratory.current().today():
        raise ValidationError({"checked_on": "This date is in the future."})


def _record_for(check: IntermediateCheck) -> CalibrationRecord:
    """An expired record still serves: the check may be what its extension rests on."""
    standard = check.instrument
    records = standard.calibrationrecords.filter(status="approved", measured_on__lte=check.checked_on)
    latest = {record.unit: record for record in reversed(records) if check.unit in ("", record.unit)}
    if not latest:
        raise ValidationError(
            {"checked_on": f"{standard} has no approved calibration record from on or before this date."}
        )
    if len(latest) > 1:
        raise ValidationError({"unit": f"{standard} measures in {' and '.join(latest)}. Say which was checked."})
    (record,) = latest.values()
    if not record.covers(check.true_value):
        at = number_text(check.true_value)
        raise ValidationError(
            {"kind": f"{standard} is calibrated from {record.range_text}, so it cannot be judged at {at}."}
        )
    return record


def _deviation(check: IntermediateCheck) -> float:
    standard, state = check.instrument, check.record.entry.as_left
    if standard.kind == "resistor":
        return 1e6 * (state.correction(0) - check.true_value) / abs(check.true_value)
    if standard.kind in kinds.READOUTS:
        return 1e6 * (check.reading + state.correction(check.reading) - check.true_value) / abs(check.true_value)
    reading = to_base(check.reading, standard.unit)
    if standard.kind in kinds.SENSORS and state.characteristic:
        return state.characteristic.temperature(reading) - check.true_value
    return reading + state.correction(reading) - check.true_value


def _doubt(check: IntermediateCheck) -> Doubt:
    unit = check.instrument.limit_unit
    return Doubt(
        instrument=check.instrument,
        last_good_on=doubts.last_good_before(check.instrument, check.checked_on, check.record.measured_on),
        found_on=check.checked_on,
        finding=(
            f"{check} is off by {number_text(check.deviation, 3)} {unit}; its limit is "
            f"{number_text(check.limit)} {unit}."
        ),
        failed_check=check,
    )
