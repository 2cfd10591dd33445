import django.db.models.deletion
from django.conf import settings
from django.db import migrations, models

import labcal.core.models.text_search


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("budgets", "0001_initial"),
        ("core", "0001_initial"),
        ("instruments", "0001_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="Seal",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("pkcs12", models.BinaryField()),
                ("subject", models.TextField()),
                ("is_self_signed", models.BooleanField()),
                ("valid_until", models.DateField()),
                ("fingerprint", models.CharField(max_length=128)),
                ("added_at", models.DateTimeField(auto_now_add=True)),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="Certificate",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("worksheet_text", models.TextField()),
                ("results_text", models.TextField()),
                (
                    "status",
                    models.CharField(
                        choices=[
                            ("draft", "Draft"),
                            ("in_review", "In review"),
                            ("signed", "Signed"),
                            ("issued", "Issued"),
                            ("superseded", "Superseded"),
                            ("withdrawn", "Withdrawn"),
                        ],
                        db_index=True,
                        default="draft",
                        max_length=10,
                    ),
                ),
                ("facts_text", models.TextField()),
                ("fingerprint", models.CharField(max_length=64)),
                ("serial_number", models.CharField(blank=True, db_index=True, max_length=80)),
                ("asset_number", models.CharField(blank=True, db_index=True, max_length=40)),
                ("customer_name", models.CharField(blank=True, max_length=160)),
                ("measured_on", models.DateField()),
                ("submitted_at", models.DateTimeField()),
                ("justification", models.TextField(blank=True, help_text="Why the warnings were accepted.")),
                ("accepted_warnings", models.JSONField(blank=True)),
                ("comment", models.TextField(blank=True, help_text="Why it was returned.")),
                ("changes", models.TextField(blank=True, help_text="What an amendment changes.")),
                ("amendment_reason", models.TextField(blank=True)),
                ("number", models.CharField(blank=True, max_length=60)),
                ("series", models.CharField(blank=True, max_length=60)),
                ("sequence", models.PositiveIntegerField(blank=True, null=True)),
                ("token", models.CharField(blank=True, db_index=True, max_length=32)),
                ("signed_at", models.DateTimeField(blank=True, null=True)),
                ("signature_text", models.TextField(blank=True)),
                ("issued_at", models.DateTimeField(blank=True, null=True)),
                ("withdrawn_at", models.DateTimeField(blank=True, null=True)),
                ("withdrawal", models.TextField(blank=True, help_text="Why it was withdrawn.")),
                (
                    "amends",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="amendments",
                        to="certificates.certificate",
                    ),
                ),
                (
                    "dcc",
                    models.OneToOneField(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="core.storedfile",
                    ),
                ),
                (
                    "order",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="certificates", to="budgets.order"
                    ),
                ),
                (
                    "pdf",
                    models.OneToOneField(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="core.storedfile",
                    ),
                ),
                (
                    "signed_by",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "submitted_by",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to=settings.AUTH_USER_MODEL
                    ),
                ),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="ImpactReview",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                (
                    "finding",
                    models.TextField(help_text="What was found. Customers read this in their letter.", max_length=2000),
                ),
                (
                    "since",
                    models.DateField(
                        blank=True,
                        help_text="The last date on which it was known good.",
                        null=True,
                        verbose_name="period from",
                    ),
                ),
                (
                    "until",
                    models.DateField(
                        blank=True,
                        help_text="The date on which the error was found.",
                        null=True,
                        verbose_name="period to",
                    ),
                ),
                (
                    "unit",
                    models.CharField(
                        blank=True,
                        choices=[("Ω", "Resistance, in Ω"), ("µV", "Emf, in µV")],
                        max_length=5,
                        verbose_name="quantity",
                    ),
                ),
                ("found_errors", models.JSONField(blank=True)),
                (
                    "growth",
                    models.CharField(
                        choices=[
                            ("full", "In full, throughout the period"),
                            ("linear", "Growing evenly from nothing, to its full size on the last day"),
                        ],
                        default="full",
                        max_length=6,
                        verbose_name="the error counts",
                    ),
                ),
                ("started_at", models.DateTimeField(auto_now_add=True)),
                ("finished_at", models.DateTimeField(blank=True, null=True)),
                (
                    "record",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="instruments.calibrationrecord",
                    ),
                ),
                (
                    "report",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="core.storedfile",
                    ),
                ),
                (
                    "standard",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="instruments.instrument",
                    ),
                ),
                (
                    "started_by",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to=settings.AUTH_USER_MODEL
                    ),
                ),
                (
                    "study",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="instruments.characterisation",
                    ),
                ),
                (
                    "worse_study",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="instruments.characterisation",
                    ),
                ),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="Impact",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("level", models.PositiveSmallIntegerField()),
                ("shifts", models.JSONField()),
                ("largest_share", models.FloatField()),
                ("changes_verdict", models.BooleanField()),
                ("problem", models.TextField(blank=True, help_text="Why it could not be recomputed in full.")),
                (
                    "decision",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("no_effect", "No effect"),
                            ("notify", "Notify the customer"),
                            ("amend", "Amend"),
                            ("withdraw", "Withdraw"),
                        ],
                        max_length=10,
                    ),
                ),
                ("note", models.TextField(blank=True, max_length=2000)),
                ("decided_at", models.DateTimeField(blank=True, null=True)),
                (
                    "certificate",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="impacts",
                        to="certificates.certificate",
                    ),
                ),
                (
                    "decided_by",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "review",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="impacts",
                        to="certificates.impactreview",
                    ),
                ),
            ],
            options={
                "ordering": ["-changes_verdict", "-largest_share", "id"],
            },
        ),
        migrations.CreateModel(
            name="Reliance",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("record_type", models.CharField(max_length=20)),
                ("record_id", models.BigIntegerField()),
                ("instrument_id", models.BigIntegerField(null=True)),
                ("used_on", models.DateField()),
                ("nominals", models.JSONField()),
                (
                    "certificate",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="reliances",
                        to="certificates.certificate",
                    ),
                ),
            ],
        ),
        migrations.AddIndex(
            model_name="certificate",
            index=models.Index(fields=["number", "id"], name="certificate_number_b3b93d_idx"),
        ),
        migrations.AddIndex(
            model_name="certificate",
            index=models.Index(fields=["measured_on", "id"], name="certificate_measure_4a954d_idx"),
        ),
        migrations.AddIndex(
            model_name="certificate",
            index=models.Index(fields=["customer_name", "id"], name="certificate_custome_e800d3_idx"),
        ),
        migrations.AddIndex(
            model_name="certificate",
            index=models.Index(fields=["signed_at", "id"], name="certificate_signed__9f07ca_idx"),
        ),
        migrations.AddIndex(
            model_name="certificate",
            index=labcal.core.models.text_search.TextIndex(
                fields=["number", "serial_number", "asset_number", "customer_name"], name="certificate_texts"
            ),
        ),
        migrations.AddConstraint(
            model_name="certificate",
            constraint=models.UniqueConstraint(
                condition=models.Q(("number", ""), _negated=True), fields=("number",), name="number_once"
            ),
        ),
        migrations.AddConstraint(
            model_name="certificate",
            constraint=models.UniqueConstraint(fields=("series", "sequence"), name="sequence_once"),
        ),
        migrations.AddConstraint(
            model_name="certificate",
            constraint=models.UniqueConstraint(
                condition=models.Q(("status__in", ["draft", "in_review"])),
                fields=("order",),
                name="one_unsigned_certificate",
            ),
        ),
        migrations.AddConstraint(
            model_name="impact",
            constraint=models.UniqueConstraint(fields=("review", "certificate"), name="reviewed_once"),
        ),
        migrations.AddIndex(
            model_name="reliance",
            index=models.Index(fields=["record_type", "record_id", "used_on"], name="certificate_record__d52a82_idx"),
        ),
        migrations.AddIndex(
            model_name="reliance",
            index=models.Index(fields=["instrument_id", "used_on"], name="certificate_instrum_a64ad0_idx"),
        ),
    ]
