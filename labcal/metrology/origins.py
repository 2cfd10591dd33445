from labcal.metrology.values import Value


class Origin(Value, frozen=True, kw_only=True):
    """The record that something came from."""

    type: str
    id: int
    label: str
