"""A large laboratory in little time: one real certificate, with all that belongs to it, copied by the database.

The copies have their own numbers, names and dates, and the original's texts and files. Their audit trail is no chain.
"""

from dataclasses import dataclass

from django.core.management.color import no_style
from django.db import connection
from django.db.models import Q

from budgets.models import Evaluation, Order, Placement, Point, Reading, Session
from certificates.models import Certificate, Reliance
from instruments.models import Customer, Instrument
from labcal.core.models import AuditEntry, Job, StoredFile

# Copy n of a row has the id n × STRIDE + the original's, so that the references between copies can be calculated.
STRIDE = 10_000
CERTIFICATES_PER_INSTRUMENT, INSTRUMENTS_PER_CUSTOMER, CERTIFICATES_PER_DAY = 5, 20, 30


def copy_id(original, number):
    return number * STRIDE + original.pk


@dataclass
class Cloner:
    """Fills the laboratory up to `count` certificates. The original is number 0, and counts."""

    original: Certificate
    count: int

    def __post_init__(self):
        self.order = self.original.order
        self.session = self.order.sessions.get()
        self.instruments = max(1, self.count // CERTIFICATES_PER_INSTRUMENT)
        self.customers = max(1, self.instruments // INSTRUMENTS_PER_CUSTOMER)
        self.instrument = f"(n - n / {self.instruments} * {self.instruments})"
        self.customer = f"({self.instrument} - {self.instrument} / {self.customers} * {self.customers})"
        self.copied = []

    def clone(self, *, issued=True):
        """Unless `issued`, the copies are signed and wait for their PDFs."""
        assert self.original.status == "issued"
        self._register()
        self._sessions()
        self._certificates(issued)
        self._audit_entries()
        with connection.cursor() as cursor:
            for statement in connection.ops.sequence_reset_sql(no_style(), self.copied):
                cursor.execute(statement)

    def _register(self):
        self._copy(Customer.objects.filter(pk=self.order.customer_id), self.customers, name="'Customer ' || n")
        self._copy(
            Instrument.objects.filter(pk=self.order.instrument_id),
            self.instruments,
            serial_number="'SN-' || (1000000 + n)",
            customer_id=_moved("customer_id", self.customer),
        )

    def _sessions(self):
        order, session, item = self.order, self.session, _moved("instrument_id", self.instrument)
        self._copy(
            Order.objects.filter(pk=order.pk),
            instrument_id=item,
            customer_id=_moved("customer_id", self.customer),
            received_on=self._dated("received_on"),
        )
        self._copy(Session.objects.filter(pk=session.pk), title="'Run ' || n", started_on=self._dated("started_on"))
        self._copy(Point.objects.filter(session=session), session_id=_moved("session_id"))
        self._copy(
            Reading.objects.filter(point__session=session),
            point_id=_moved("point_id"),
            instrument_id=f"CASE WHEN instrument_id = {order.instrument_id} THEN {item} ELSE instrument_id END",
        )
        # Last, because the database takes no more readings once a certified order is placed.
        self._copy(Placement.objects.filter(order=order), session_id=_moved("session_id"), order_id=_moved("order_id"))
        self._copy(Evaluation.objects.filter(order=order), order_id=_moved("order_id"))

    def _certificates(self, issued):
        original = self.original
        outcome = {"status": "'signed'", "issued_at": "NULL", "pdf_id": "NULL", "dcc_id": "NULL"}
        if issued:
            outcome = {"pdf_id": _moved("pdf_id"), "dcc_id": _moved("dcc_id")}
            self._copy(StoredFile.objects.filter(pk__in=[original.pdf_id, original.dcc_id]))
            jobs = Job.objects.filter(subject_url__in=[original.get_absolute_url(), self.session.get_absolute_url()])
            self._copy(jobs, subject_id=_moved("subject_id"))
        self._copy(
            Certificate.objects.filter(pk=original.pk),
            order_id=_moved("order_id"),
            number="'OLD-' || (1000000 + n)",
            series="'OLD-#'",
            sequence="n",
            token="'token' || n",
            serial_number=f"CASE WHEN {self.instrument} = 0 THEN serial_number "
            f"ELSE 'SN-' || (1000000 + {self.instrument}) END",
            customer_name=f"'Customer ' || {self.customer}",
            measured_on=self._dated("measured_on"),
            **outcome,
        )
        self._copy(Reliance.objects.filter(certificate=original), certificate_id=_moved("certificate_id"))

    def _audit_entries(self):
        moved = {name: _moved(name) for name in ("sequence", "record_id", "whole_id")}
        about = [_about(record) for record in (self.session, self.order, self.original)]
        self._copy(AuditEntry.objects.filter(about[0] | about[1] | about[2]), **moved)
        entries = AuditEntry.objects.filter(_about(self.order.instrument))
        self._copy(entries, self.instruments, **moved)

    def _dated(self, column):
        days = f"({self.count} - n) / {CERTIFICATES_PER_DAY}"
        return f"date({column}, '-' || ({days}) || ' days')" if connection.vendor == "sqlite" else f"{column} - {days}"

    def _copy(self, rows, count=None, **changes):
        """`changes` are SQL, by column, in terms of the original row and the copy's number n."""
        count, meta, ids = count or self.count, rows.model._meta, list(rows.values_list("pk", flat=True))
        assert 0 < max(ids) < STRIDE
        columns = {field.column: f'"{field.column}"' for field in meta.concrete_fields}
        values = columns | {"id": _moved("id")} | changes
        with connection.cursor() as cursor:
            cursor.execute(
                f"WITH RECURSIVE copies(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM copies WHERE n < {count}), "
                f"originals AS MATERIALIZED (SELECT * FROM {meta.db_table} WHERE id IN ({', '.join(map(str, ids))})) "
                f"INSERT INTO {meta.db_table} ({', '.join(columns.values())}) "
                f"SELECT {', '.join(values.values())} FROM copies CROSS JOIN originals WHERE n < {count}"
            )
        self.copied.append(rows.model)


def _moved(column, number="n"):
    return f'"{column}" + {number} * {STRIDE}'


def _about(record):
    return Q(whole_type=record.record_type, whole_id=record.pk)
