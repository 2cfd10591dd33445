"""A laboratory for tests, with fixed personas and short ways to the usual states."""

from dataclasses import dataclass
from functools import cached_property

from django.test import Client
from rest_framework.test import APIClient

from budgets.demo.bench import Bench, thermometer
from budgets.models import Procedure
from budgets.services import evaluations
from certificates.services import review, signing
from instruments.demo import calibrate, characterise, corrections, register, stated
from instruments.models import Customer
from instruments.services.register import save_customer
from labcal.core.demonstration import ACCOUNTS, Demo
from labcal.core.models import Laboratory, User
from labcal.core.roles import Right
from labcal.core.services import accounts, jobs, tokens, writing
from labcal.core.services.laboratory import found_laboratory
from labcal.metrology.budget import Coverage

PASSWORD = "correct horse battery"
CUSTOMER = "Example Customer"
IN_THE_BATH = {"source": "BATH", "reference": "REF"}
JMA_READINGS = [["29.98", "30.02", "30.03", "29.97", "30.02"], ["30.1", "30.2", "30.2", "30.1", "30.2"]]


@dataclass(frozen=True)
class Lab(Demo):
    auditor: User
    admin: User

    @classmethod
    def found(cls):
        users = {name: User(username=name, full_name=role.label, roles=[role.value]) for name, role in ACCOUNTS.items()}
        laboratory = Laboratory(name="Test Laboratory", address="1 Example Street\nExampletown")
        admin = found_laboratory(laboratory=laboratory, administrator=users.pop("admin"), password=PASSWORD)
        for user in users.values():
            accounts.set_password(account=accounts.save_account(actor=admin, account=user), password=PASSWORD)
        return cls.existing()

    @classmethod
    def existing(cls):
        return cls(today=Laboratory.current().today(), **{name: User.objects.get(username=name) for name in ACCOUNTS})

    def browser(self, user):
        client = Client()
        client.force_login(writing.stored(user))
        return client

    def api(self, user):
        _, secret = tokens.create_token(owner=user, name="Tests", may_sign=user.may(Right.APPROVE))
        return APIClient(headers={"Authorization": f"Bearer {secret}"})

    @cached_property
    def reference(self):
        """REF reads 0.02 K low. It, BATH and `procedure` have the figures of JMA's example, and zero for the rest."""
        reference = register(self, "REF", "digital", "Reference", is_standard=True, resolution=0.01)
        figures = stated("standard", reference_calibration=0.03, reference_drift=0, reference_immersion=0)
        calibrate(
            self,
            reference,
            (-40, 60),
            characteristic=corrections((30, 0.02)),
            covers_interpolation=True,
            figures=figures,
        )
        return reference

    @cached_property
    def bath(self):
        bath = register(self, "BATH", "bath", "Bath")
        characterise(
            self, bath, (-40, 100), "Data sheet", stated("half_width", source_uniformity=0.03, source_stability=0)
        )
        return bath

    @cached_property
    def customer(self):
        return save_customer(actor=self.technician, customer=Customer(name=CUSTOMER, address="2 Example Road"))

    def procedure(self, **fields):
        usual = {
            "name": "Comparison",
            "description": "Comparison in a bath.",
            "type_a": "separate",
            "coverage": Coverage(method="fixed", k=2.0),
            "figures": stated("standard", item_hysteresis=0),
        }
        return self.approved(Procedure(**usual | fields))

    def thermometer(self, serial_number="T-1", kind="digital", **fields):
        usual = {"resolution": 0.1} if kind in ("digital", "logger") else {}
        return thermometer(self, serial_number, kind, "Model 1", self.customer.name, **usual | fields)

    def bench(self, *items, procedure=None, days_ago=1):
        """A session without points, with REF and BATH at hand."""
        assert self.reference
        assert self.bath
        return Bench.start(self, "", procedure or self.procedure(), *(items or [self.thermometer()]), days_ago=days_ago)

    def measured(self, item=None, **procedure):
        """An order with JMA's readings at 30 °C, calculated: error 0.136 K, U 0.1056 K."""
        bench = self.bench(item or self.thermometer(), procedure=self.procedure(**procedure))
        bench.point(30, JMA_READINGS, using=IN_THE_BATH)
        jobs.run_queued()
        return bench.session.placed_orders()[0]

    def standing(self, order):
        """After the queued work is done."""
        jobs.run_queued()
        return evaluations.standing(writing.stored(order))

    def submitted(self, order=None, **options):
        order = order or self.measured()
        jobs.run_queued()
        return review.submit(actor=self.technician, order=order, **options)

    def sign(self, certificate, **options):
        return signing.sign(actor=self.manager, certificate=certificate, fingerprint=certificate.fingerprint, **options)

    def issued(self, order=None, **options):
        certificate = self.sign(self.submitted(order, **options))
        jobs.run_queued()
        return writing.stored(certificate)
