from collections.abc import Iterator, Sequence

from django.core.exceptions import ValidationError

from budgets.models import Point, Procedure, Roster
from labcal.core.models import User
from labcal.core.roles import Right
from labcal.core.services import writing
from labcal.metrology.worksheet import Remark, Worksheet


def roster_of(procedure: Procedure) -> Roster:
    first = procedure.first_version
    return Roster.objects.filter(first_version=first).first() or Roster(first_version=first)


def authorised_for(procedure: Procedure) -> list[User]:
    """Empty where every technician is."""
    return list(User.objects.filter(pk__in=roster_of(procedure).technician_ids))


def authorise(*, actor: User, procedure: Procedure, technicians: Sequence[User], reason: str = "") -> Procedure:
    with writing.acting(actor, Right.APPROVE):
        if unfit := [user for user in technicians if not user.may(Right.WORK)]:
            raise ValidationError({"technicians": f"{unfit[0]} is not an active technician."})
        roster = roster_of(procedure)
        roster.technician_ids = tuple(sorted({user.pk for user in technicians}))
        names = ", ".join(map(str, technicians)) or "Every technician"
        writing.save(roster, actor=actor, reason=f"{names}. {reason}")
        return procedure


def unauthorised(worksheet: Worksheet) -> Iterator[Remark]:
    points = Point.objects.filter(pk__in=[point.origin.id for point in worksheet.points])
    work = (
        (point.session.procedure, point.technician)
        for point in points.select_related("session__procedure", "technician")
    )
    for procedure, technician in dict.fromkeys(work):
        if (listed := roster_of(procedure).technician_ids) and technician.pk not in listed:
            message = f"{technician} is not authorised for {procedure.name}. A quality manager can authorise them."
            yield Remark(message=message, origin=procedure.origin)
