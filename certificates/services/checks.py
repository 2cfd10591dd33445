"""The release checks, one list for technician and reviewer. A problem blocks; a warning needs a reason."""

from collections.abc import Iterator
from dataclasses import dataclass

from budgets.models import Order
from budgets.services.evaluations import Standing
from budgets.services.worksheets import Gatherer
from certificates.models import Certificate
from certificates.services.facts import facts_of
from labcal.core.models import Laboratory, Record, User
from labcal.metrology.engine import ENGINE
from labcal.metrology.results import Results
from labcal.metrology.values import canonical_text
from labcal.metrology.worksheet import Remark

_STALE = "A record has changed since the results were calculated."


@dataclass(frozen=True)
class Check:
    title: str
    problems: tuple[Remark, ...] = ()
    warnings: tuple[Remark, ...] = ()

    @property
    def state(self) -> str:
        return "blocked" if self.problems else "warning" if self.warnings else "met"


@dataclass(frozen=True)
class Checks:
    members: tuple[Check, ...]

    def __iter__(self) -> Iterator[Check]:
        return iter(self.members)

    @property
    def problems(self) -> list[str]:
        return [remark.message for check in self for remark in check.problems]

    @property
    def warnings(self) -> list[str]:
        return [remark.message for check in self for remark in check.warnings]


def before_submitting(standing: Standing) -> Checks:
    order, results = standing.order, standing.results
    if standing.is_stale or not results:
        waiting = "The results are being calculated. Wait a moment." if standing.state == "calculating" else ""
        return Checks((_fresh(order, waiting or f"{_STALE} Calculate them again."),))
    return Checks((_fresh(order, ""), *_common(order, results)))


def before_signing(certificate: Certificate, signer: User | None, gatherer: Gatherer | None = None) -> Checks:
    """Without a signer, it leaves out the check of who signs."""
    order, worksheet = certificate.order, (gatherer or Gatherer()).worksheet(certificate.order)
    changed = [remark.message for remark in worksheet.problems]
    is_fresh = canonical_text(worksheet) == certificate.worksheet_text and certificate.results.engine == ENGINE
    is_fresh = is_fresh and facts_of(order, worksheet, submitter=certificate.submitted_by) == certificate.facts
    stale = " ".join(
        ["A record has changed since this was submitted.", *changed, "Return it, so that it is submitted anew."]
    )
    checks = [_fresh(order, "" if is_fresh else stale), *_common(order, certificate.results)]
    return Checks((*checks, *([_independent(certificate, signer)] if signer else [])))


def _fresh(order: Order, problem: str) -> Check:
    return Check("The results follow from the records as they are now", _about(order, problem))


def _common(order: Order, results: Results) -> list[Check]:
    title = "Equipment was valid on the day, every point is stable, and every budget is complete"
    return [Check(title, results.problems, results.warnings), _complete(order)]


def _complete(order: Order) -> Check:
    customer = order.customer
    problems = (
        _about(customer, f"{customer} has no address. Add it.") if customer and not customer.address.strip() else ()
    )
    return Check("Everything that the certificate must state is there", problems)


def _independent(certificate: Certificate, signer: User) -> Check:
    is_own = signer.pk in {person.id for person in certificate.facts.contributors}
    message = f"{signer} measured, entered or submitted this work. Another quality manager must sign it."
    if is_own and not Laboratory.current().independent_signing:
        return Check("The laboratory lets people sign their own work")
    return Check("The signer is independent of the work", _about(certificate.order, message if is_own else ""))


def _about(record: Record, message: str) -> tuple[Remark, ...]:
    return (Remark(message=message, origin=record.origin),) if message else ()
