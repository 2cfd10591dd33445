from budgets.demo import everyday, scanner, worked_examples
from labcal.core.demonstration import Demo


def populate(demo: Demo) -> None:
    worked_examples.populate(demo)
    everyday.populate(demo)
    scanner.populate(demo)
