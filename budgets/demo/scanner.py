"""A scanner's file that has been read, and waits for the technician to confirm its windows."""

import math
import random
from datetime import datetime, time, timedelta

from budgets.demo.bench import Bench, thermometer
from budgets.demo.everyday import BATH, DIGITAL_PROCEDURE
from budgets.models import Procedure
from budgets.services.logs import imports
from instruments.demo import PROCESS_PLANT
from labcal.core.demonstration import Demo

FROM_A_LOG = "Probes, from a scanner's file"
_ERRORS = {"REF-07": 0.0, "DEMO-SCAN-1": 0.06, "DEMO-SCAN-2": -0.11}
_SECONDS_AT_EACH, _SECONDS_APART, _BATH_LAG = 1800, 20, 150


def populate(demo: Demo) -> None:
    procedure = Procedure.objects.get(name=DIGITAL_PROCEDURE)
    items = [
        thermometer(demo, name, "digital", "Scanned probe", PROCESS_PLANT, resolution=0.001)
        for name in list(_ERRORS)[1:]
    ]
    bench = Bench.start(demo, FROM_A_LOG, procedure, *items, days_ago=1)
    for nominal in procedure.set_points:
        bench.point(nominal, [], using=BATH)
    log = _log(datetime.combine(bench.on, time(9)), procedure.set_points)
    imports.start(actor=demo.technician, uploads=[("scanner.csv", log)], session=bench.session)


def _log(start: datetime, levels: tuple[float, ...]) -> bytes:
    noise, lines = random.Random(1), ["Time," + ",".join(f"{name} (°C)" for name in _ERRORS)]
    for step, (before, level) in enumerate(zip((0.0, *levels), levels, strict=False)):
        for since in range(0, _SECONDS_AT_EACH, _SECONDS_APART):
            bath = level + (before - level) * math.exp(-since / _BATH_LAG)
            readings = (f"{bath + error + noise.gauss(0, 0.002):.3f}" for error in _ERRORS.values())
            moment = start + timedelta(seconds=step * _SECONDS_AT_EACH + since)
            lines.append(",".join([f"{moment:%Y-%m-%d %H:%M:%S}", *readings]))
    return "\n".join(lines).encode()
