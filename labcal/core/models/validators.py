from django.core.exceptions import ValidationError

from labcal.metrology.units import ABSOLUTE_ZERO

HOTTEST = 4000


def above_zero(value: float) -> None:
    if not value > 0:
        raise ValidationError("This must be greater than zero.")


def not_negative(value: float) -> None:
    if not value >= 0:
        raise ValidationError("This must be zero or more.")


def possible_temperature(value: float) -> None:
    if not ABSOLUTE_ZERO <= value <= HOTTEST:
        raise ValidationError(f"A temperature lies between −273.15 and {HOTTEST} °C.")
