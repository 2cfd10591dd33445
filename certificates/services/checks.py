"""The release checks, one list for technician and reviewer. A problem blocks; a warning needs a reason."""

from collections.abc import Iterator
from dataclasses import dataclass

from django.core.exceptions import ValidationError

from budgets.models import Order
from budgets.services import rosters
from budgets.services.evaluations import Standing
from budgets.services.worksheets import Gatherer
from certificates.content import Content
from certificates.documents.release import unprintable
from certificates.models import Certificate, Seal
from certificates.services import own_records
from certificates.services.chains import Tracer, gaps_of
from certificates.services.facts import amendment_of, facts_of
from instruments.models import Instrument
from labcal.core.models import Laboratory, Record, User
from labcal.metrology.engine import ENGINE
from labcal.metrology.values import canonical_text
from labcal.metrology.worksheet import Remark

_FRESH = "The results follow from the records as they are now"
_MEASURED = "Equipment was valid on the day, every point is stable, and every budget is complete"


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


def before_submitting(standing: Standing, submitter: User) -> Checks:
    order, evaluation = standing.order, standing.evaluation
    if standing.is_stale or not evaluation:
        stale = "A record has changed since the results were calculated. Calculate them again."
        waiting = "The results are being calculated. Wait a moment."
        return Checks((Check(_FRESH, _about(order, waiting if standing.state == "calculating" else stale)),))
    results = evaluation.results
    if results.problems:
        return Checks((Check(_FRESH), Check(_MEASURED, results.problems, results.warnings)))
    draft = order.certificates.filter(status=Certificate.Status.DRAFT).first()
    facts = facts_of(order, evaluation.worksheet, submitter=submitter, amendment=amendment_of(draft))
    content = Content(facts=facts, worksheet=evaluation.worksheet, results=results, signature=None)
    return Checks((Check(_FRESH), *_common(order, content)))


def before_signing(certificate: Certificate, signer: User | None, gatherer: Gatherer | None = None) -> Checks:
    """Without a signer, it leaves out the check of who signs."""
    order, worksheet = certificate.order, (gatherer or Gatherer()).worksheet(certificate.order)
    is_fresh = (
        canonical_text(worksheet) == certificate.worksheet_text
        and certificate.results.engine == ENGINE
        and facts_of(order, worksheet, submitter=certificate.submitted_by, amendment=amendment_of(certificate))
        == certificate.facts
    )
    changed = [remark.message for remark in worksheet.problems]
    stale = " ".join(["A record has changed since this was submitted.", *changed, "Return it, to be submitted anew."])
    checks = [Check(_FRESH, _about(order, "" if is_fresh else stale)), *_common(order, certificate.content)]
    return Checks((*checks, *([_independent(certificate, signer)] if signer else [])))


def _common(order: Order, content: Content) -> list[Check]:
    return [
        Check(_MEASURED, content.results.problems, content.results.warnings),
        _undoubted(content),
        Check("The technicians are authorised for the procedure", tuple(rosters.unauthorised(content.worksheet))),
        _complete(order, content),
    ]


def _undoubted(content: Content) -> Check:
    """Also the standards further up, against which this laboratory calibrated those that were used."""
    gaps = gaps_of(Tracer().of_points(content.worksheet.points, content.worksheet.item.origin.id))
    problems = [Remark(message=gap.message, origin=gap.origin) for gap in gaps if gap.kind == "doubt"]
    used = {each.instrument.id for each in content.facts.equipment} - {content.worksheet.item.origin.id}
    warnings = [
        Remark(message=f"{instrument} has been quarantined since it was used.", origin=instrument.origin)
        for instrument in Instrument.objects.filter(pk__in=used, status=Instrument.Status.QUARANTINED)
    ]
    return Check("No standard has come into doubt since", tuple(problems), tuple(warnings))


def _complete(order: Order, content: Content) -> Check:
    customer, laboratory, seal = order.customer, Laboratory.current(), Seal.objects.defer("pkcs12").first()
    problems = [remark for message in unprintable(content) for remark in _about(order, message)]
    if customer and not customer.address.strip():
        problems += _about(customer, f"{customer} has no address. Add it.")
    if seal and seal.valid_until < laboratory.today():
        problems += _about(
            laboratory, f"The laboratory's seal expired on {seal.valid_until}. An administrator must replace it."
        )
    try:
        if order.instrument.is_standard:
            own_records.record_from(content, order.instrument, number="-").full_clean()
    except ValidationError as error:
        problems += _about(
            order.instrument, f"This could not become the standard's next record: {' '.join(error.messages)}"
        )
    return Check("Everything that the certificate must state is there, and can be printed", tuple(problems))


def _independent(certificate: Certificate, signer: User) -> Check:
    is_own = signer.pk in {person.id for person in certificate.facts.contributors}
    if is_own and not Laboratory.current().independent_signing:
        return Check("The laboratory lets people sign their own work")
    message = f"{signer} measured, entered or submitted this work. Another quality manager must sign it."
    return Check("The signer is independent of the work", _about(certificate.order, message if is_own else ""))


def _about(record: Record, message: str) -> tuple[Remark, ...]:
    return (Remark(message=message, origin=record.origin),) if message else ()
