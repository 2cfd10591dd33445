from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date

from budgets.models import Point, Procedure
from instruments.models import Instrument
from instruments.services.equipment import Equipment, UnusableError, described
from labcal.core.models import Laboratory
from labcal.metrology import worksheet as sheet
from labcal.metrology.planning import Forecast, forecast

MOST_TEMPERATURES = 60


@dataclass(frozen=True)
class Plan:
    """`setup` is an unsaved point that only names the equipment."""

    procedure: Procedure
    setup: Point
    item: Instrument | None = None
    type_a: float | None = None

    def forecasts(self, temperatures: Sequence[float]) -> list[Forecast]:
        equipment, today = Equipment(), Laboratory.current().today()
        return [self._forecast(equipment, today, nominal) for nominal in temperatures]

    def _forecast(self, equipment: Equipment, on: date, nominal: float) -> Forecast:
        try:
            point = self._point(equipment, on, nominal)
        except UnusableError as error:
            return Forecast(nominal, None, (str(error),))
        return forecast(
            point,
            item=described(self.item) if self.item else None,
            procedure=sheet.Procedure(origin=self.procedure.origin, method=self.procedure.method),
            reporting=self.procedure.reporting,
            type_a=self.type_a,
        )

    def _point(self, equipment: Equipment, on: date, nominal: float) -> sheet.Point:
        setup = self.setup

        def series(sensor: Instrument | None) -> sheet.Series:
            readout = (
                equipment.readout(setup.readout_of(sensor), setup.resistor, sensor=sensor, on=on) if sensor else None
            )
            return sheet.Series(readout=readout)

        references = tuple(
            sheet.Reference(
                instrument=described(each),
                calibration=equipment.reference(each, on=on, nominal=nominal),
                series=series(each),
            )
            for each in setup.references
        )
        is_item = setup.source == self.item
        return sheet.Point(
            origin=self.procedure.origin,
            nominal=nominal,
            measured_on=on,
            source=equipment.source(
                setup.source, configuration=setup.configuration, on=on, nominal=nominal, is_item=is_item
            ),
            references=references,
            channels=(series(self.item),),
        )
