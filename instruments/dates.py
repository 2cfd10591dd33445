from calendar import monthrange
from datetime import date


def add_months(start: date, months: int) -> date:
    """The same day of the month, or the last day of a shorter month."""
    year, month = divmod(start.year * 12 + start.month - 1 + months, 12)
    return date(year, month + 1, min(start.day, monthrange(year, month + 1)[1]))
