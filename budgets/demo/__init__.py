from budgets.demo import everyday, worked_examples
from labcal.core.demonstration import Demo


def populate(demo: Demo) -> None:
    worked_examples.populate(demo)
    everyday.populate(demo)
