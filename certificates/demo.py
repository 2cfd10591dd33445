from budgets.demo.everyday import AT_THE_BENCH, IN_REVIEW
from budgets.models import Session
from certificates.services import review
from labcal.core.demonstration import Demo


def populate(demo: Demo) -> None:
    for session in Session.objects.filter(status=Session.Status.OPEN).exclude(title=AT_THE_BENCH).order_by("id"):
        for order in session.placed_orders():
            certificate = review.submit(actor=demo.technician, order=order)
            if session.title != IN_REVIEW:
                review.sign(actor=demo.manager, certificate=certificate, fingerprint=certificate.fingerprint)
