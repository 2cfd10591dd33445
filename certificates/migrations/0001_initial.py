import django.db.models.deletion
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("budgets", "0001_initial"),
        ("core", "0001_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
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
                ("comment", models.TextField(blank=True, help_text="Why it was returned.")),
                ("number", models.CharField(blank=True, max_length=60)),
                ("series", models.CharField(blank=True, max_length=60)),
                ("sequence", models.PositiveIntegerField(blank=True, null=True)),
                ("signed_at", models.DateTimeField(blank=True, null=True)),
                ("signature_text", models.TextField(blank=True)),
                ("issued_at", models.DateTimeField(blank=True, null=True)),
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
                "indexes": [models.Index(fields=["number"], name="certificate_number_94bd9f_idx")],
                "constraints": [
                    models.UniqueConstraint(
                        condition=models.Q(("number", ""), _negated=True), fields=("number",), name="number_once"
                    ),
                    models.UniqueConstraint(fields=("series", "sequence"), name="sequence_once"),
                    models.UniqueConstraint(
                        condition=models.Q(("status__in", ["draft", "in_review"])),
                        fields=("order",),
                        name="one_unsigned_certificate",
                    ),
                ],
            },
        ),
    ]
