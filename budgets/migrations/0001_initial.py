import django.core.validators
import django.db.models.deletion
import django.db.models.functions.text
from django.conf import settings
from django.db import migrations, models

import labcal.core.models.text_search
import labcal.core.models.validators


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("core", "0001_initial"),
        ("instruments", "0001_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="Order",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                (
                    "status",
                    models.CharField(
                        choices=[
                            ("open", "Open"),
                            ("in_review", "In review"),
                            ("certified", "Certified"),
                            ("rejected", "Rejected, not calibrated"),
                            ("cancelled", "Cancelled"),
                        ],
                        db_index=True,
                        default="open",
                        max_length=10,
                    ),
                ),
                ("reference", models.CharField(blank=True, max_length=80, verbose_name="customer's order number")),
                ("received_on", models.DateField(blank=True, null=True, verbose_name="date of receipt")),
                (
                    "condition",
                    models.CharField(
                        blank=True,
                        help_text="Such as “Undamaged; battery replaced”.",
                        max_length=300,
                        verbose_name="condition on receipt",
                    ),
                ),
                (
                    "remarks",
                    models.TextField(
                        blank=True,
                        help_text="Printed on the certificate: adjustments, departures from the method.",
                        max_length=2000,
                    ),
                ),
                ("rejection", models.TextField(blank=True)),
                (
                    "unit",
                    models.CharField(
                        blank=True,
                        choices=[("°C", "°C"), ("°F", "°F"), ("K", "K")],
                        max_length=2,
                        verbose_name="results in",
                    ),
                ),
                (
                    "language",
                    models.CharField(
                        blank=True,
                        choices=[("en", "English"), ("de", "German"), ("fr", "French"), ("es", "Spanish")],
                        max_length=2,
                    ),
                ),
                (
                    "prints_budgets",
                    models.BooleanField(default=False, verbose_name="the certificate has the budgets as an annex"),
                ),
                ("is_amending", models.BooleanField(default=False)),
                ("tolerance", models.JSONField(blank=True, null=True)),
                ("decision_rule", models.JSONField(blank=True, null=True)),
                (
                    "customer",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="orders",
                        to="instruments.customer",
                    ),
                ),
                (
                    "instrument",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="orders", to="instruments.instrument"
                    ),
                ),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="Evaluation",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("worksheet_text", models.TextField()),
                ("results_text", models.TextField()),
                ("worksheet_hash", models.CharField(max_length=64)),
                ("engine", models.PositiveIntegerField()),
                ("gathered_at", models.DateTimeField()),
                (
                    "order",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE, related_name="evaluation", to="budgets.order"
                    ),
                ),
            ],
            options={
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="Placement",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                (
                    "order",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="placements", to="budgets.order"
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Point",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                (
                    "nominal",
                    models.FloatField(
                        validators=[labcal.core.models.validators.possible_temperature],
                        verbose_name="nominal temperature (°C)",
                    ),
                ),
                ("measured_on", models.DateField(verbose_name="date of measurement")),
                (
                    "stage",
                    models.CharField(
                        choices=[("as_found", "As found"), ("as_left", "As left, after an adjustment or repair")],
                        default="as_found",
                        max_length=10,
                    ),
                ),
                (
                    "direction",
                    models.CharField(
                        choices=[("rising", "Rising: reached from below"), ("falling", "Falling: reached from above")],
                        default="rising",
                        max_length=10,
                    ),
                ),
                (
                    "configuration",
                    models.CharField(blank=True, help_text="That of the source's characterisation.", max_length=80),
                ),
                (
                    "immersion_depth",
                    models.FloatField(
                        blank=True,
                        help_text="Such as 150.",
                        null=True,
                        validators=[labcal.core.models.validators.above_zero],
                        verbose_name="immersion (mm)",
                    ),
                ),
                (
                    "hole_diameter",
                    models.FloatField(
                        blank=True,
                        help_text="In a dry block's insert, such as 6.3.",
                        null=True,
                        validators=[labcal.core.models.validators.above_zero],
                        verbose_name="hole diameter (mm)",
                    ),
                ),
                ("is_discarded", models.BooleanField(default=False)),
                (
                    "item_readout",
                    models.ForeignKey(
                        blank=True,
                        help_text="For those read in Ω or µV. Empty for the reference's.",
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="instruments.instrument",
                        verbose_name="instruments' readout",
                    ),
                ),
                (
                    "readout",
                    models.ForeignKey(
                        blank=True,
                        help_text="It also serves every sensor that has no other.",
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="instruments.instrument",
                        verbose_name="reference's readout",
                    ),
                ),
                (
                    "reference",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="instruments.instrument"
                    ),
                ),
                (
                    "resistor",
                    models.ForeignKey(
                        blank=True,
                        help_text="For a bridge, whose readings are ratios to it.",
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="instruments.instrument",
                        verbose_name="standard resistor",
                    ),
                ),
                (
                    "second_readout",
                    models.ForeignKey(
                        blank=True,
                        help_text="Empty for the first reference's.",
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="instruments.instrument",
                        verbose_name="second reference's readout",
                    ),
                ),
                (
                    "second_reference",
                    models.ForeignKey(
                        blank=True,
                        help_text="With two, their mean is the reference temperature.",
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="instruments.instrument",
                        verbose_name="second reference",
                    ),
                ),
                (
                    "source",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="instruments.instrument"
                    ),
                ),
                (
                    "technician",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to=settings.AUTH_USER_MODEL
                    ),
                ),
            ],
            options={
                "ordering": ["measured_on", "id"],
            },
        ),
        migrations.CreateModel(
            name="Omission",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                (
                    "order",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="omissions", to="budgets.order"
                    ),
                ),
                (
                    "point",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="omissions", to="budgets.point"
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Procedure",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                (
                    "status",
                    models.CharField(
                        choices=[
                            ("draft", "Draft"),
                            ("approved", "Approved"),
                            ("superseded", "Superseded"),
                            ("retired", "Retired"),
                        ],
                        default="draft",
                        max_length=12,
                    ),
                ),
                ("version", models.PositiveIntegerField(default=1)),
                ("approved_at", models.DateTimeField(blank=True, null=True)),
                ("name", models.CharField(max_length=120)),
                (
                    "description",
                    models.TextField(
                        help_text="A sentence or two, as the certificate describes the method.",
                        max_length=2000,
                        verbose_name="method",
                    ),
                ),
                ("set_points", models.JSONField(blank=True)),
                (
                    "cycle",
                    models.CharField(
                        choices=[
                            ("simultaneous", "Simultaneous: all thermometers read together"),
                            ("blocks", "Blocks: reference, then instrument, then reference again"),
                            ("symmetric", "Reference → instrument → instrument → reference"),
                            (
                                "symmetric_two_references",
                                "Reference 1 → instrument → reference 2 → reference 2 → instrument → reference 1",
                            ),
                        ],
                        default="simultaneous",
                        help_text="Such as simultaneous, for a scanner.",
                        max_length=30,
                        verbose_name="order of reading",
                    ),
                ),
                (
                    "polarity_reversal",
                    models.BooleanField(
                        default=False,
                        help_text="For thermocouples: it cancels parasitic voltages.",
                        verbose_name="each emf is read in both polarities",
                    ),
                ),
                (
                    "minimum_cycles",
                    models.PositiveSmallIntegerField(
                        default=5,
                        help_text="For blocks, the readings in each block. Such as 5 or 10.",
                        verbose_name="least number of cycles",
                    ),
                ),
                (
                    "stability_limit",
                    models.FloatField(
                        default=0.1,
                        help_text="The most that the reference may vary at a point, such as 0.05.",
                        verbose_name="stability criterion (K)",
                    ),
                ),
                (
                    "set_point_limit",
                    models.FloatField(
                        default=1.0,
                        help_text="How far the reference may be from it, such as 1.",
                        verbose_name="nearness to the set point (K)",
                    ),
                ),
                (
                    "type_a",
                    models.CharField(
                        choices=[
                            ("paired", "Mean of the paired differences"),
                            ("separate", "Mean of reference and instrument separately"),
                            ("single", "Standard deviation of a single reading"),
                            ("range", "Range of the readings, as a full width"),
                            ("pooled", "A pooled standard deviation from earlier work"),
                        ],
                        default="paired",
                        help_text="Paired differences cancel a bath's swings.",
                        max_length=10,
                        verbose_name="type A evaluation",
                    ),
                ),
                (
                    "pooled_deviation",
                    models.FloatField(
                        blank=True,
                        help_text="Of one difference, such as 0.004.",
                        null=True,
                        verbose_name="pooled standard deviation (K)",
                    ),
                ),
                (
                    "pooled_dof",
                    models.FloatField(
                        blank=True, help_text="Such as 50.", null=True, verbose_name="its degrees of freedom"
                    ),
                ),
                (
                    "independent_references",
                    models.BooleanField(
                        default=False,
                        help_text="Otherwise their terms count as fully correlated, as when one laboratory calibrated both.",
                        verbose_name="two references are independent",
                    ),
                ),
                ("coverage", models.JSONField()),
                ("figures", models.JSONField(blank=True)),
                ("switched_off", models.JSONField(blank=True)),
                (
                    "quantity",
                    models.CharField(
                        choices=[
                            ("error", "Error: indication − reference"),
                            ("correction", "Correction: reference − indication"),
                        ],
                        default="error",
                        help_text="Reading 20.1 at 20.0 °C, the error is +0.1.",
                        max_length=10,
                        verbose_name="the certificate gives",
                    ),
                ),
                (
                    "unit",
                    models.CharField(choices=[("°C", "°C"), ("°F", "°F"), ("K", "K")], default="°C", max_length=2),
                ),
                ("rounding", models.JSONField()),
                ("tolerance", models.JSONField(blank=True, null=True)),
                ("decision_rule", models.JSONField()),
                ("fit", models.JSONField(blank=True, null=True)),
                (
                    "table_step",
                    models.FloatField(
                        default=10.0, help_text="Such as 10.", verbose_name="step of the curve's table (K)"
                    ),
                ),
                (
                    "approved_by",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "supersedes",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="revisions",
                        to="budgets.procedure",
                    ),
                ),
            ],
            options={
                "ordering": ["name", "-version"],
            },
        ),
        migrations.CreateModel(
            name="Reading",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("channel", models.PositiveSmallIntegerField(default=1)),
                ("visit", models.PositiveSmallIntegerField(default=1)),
                ("reversed", models.BooleanField(default=False)),
                ("cycle", models.PositiveIntegerField()),
                ("text", models.CharField(max_length=160)),
                ("unit", models.CharField(max_length=5)),
                ("entered_at", models.DateTimeField()),
                ("line", models.PositiveIntegerField(blank=True, null=True)),
                (
                    "status",
                    models.CharField(
                        choices=[("current", "Current"), ("replaced", "Replaced"), ("excluded", "Excluded")],
                        default="current",
                        max_length=10,
                    ),
                ),
                ("reason", models.TextField(blank=True)),
                (
                    "entered_by",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "file",
                    models.ForeignKey(
                        blank=True,
                        db_index=False,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="core.storedfile",
                    ),
                ),
                (
                    "instrument",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="instruments.instrument",
                    ),
                ),
                (
                    "point",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="readings", to="budgets.point"
                    ),
                ),
            ],
            options={
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="Roster",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("technician_ids", models.JSONField(blank=True)),
                (
                    "first_version",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="budgets.procedure"
                    ),
                ),
            ],
            options={
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="Session",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                (
                    "title",
                    models.CharField(blank=True, help_text="Optional, to recognise it in lists.", max_length=120),
                ),
                (
                    "status",
                    models.CharField(
                        choices=[
                            ("open", "Open"),
                            ("in_review", "In review"),
                            ("closed", "Closed"),
                            ("cancelled", "Cancelled"),
                        ],
                        db_index=True,
                        default="open",
                        max_length=10,
                    ),
                ),
                ("started_on", models.DateField()),
                (
                    "place",
                    models.CharField(
                        blank=True,
                        help_text="If it is not the laboratory.",
                        max_length=200,
                        verbose_name="place of work",
                    ),
                ),
                (
                    "ambient_temperature",
                    models.FloatField(
                        help_text="Such as 23.",
                        validators=[
                            django.core.validators.MinValueValidator(-60),
                            django.core.validators.MaxValueValidator(60),
                        ],
                        verbose_name="ambient temperature (°C)",
                    ),
                ),
                (
                    "ambient_variation",
                    models.FloatField(
                        blank=True,
                        help_text="Such as 2.",
                        null=True,
                        validators=[labcal.core.models.validators.not_negative],
                        verbose_name="its variation (± K)",
                    ),
                ),
                (
                    "ambient_humidity",
                    models.FloatField(
                        blank=True,
                        help_text="Such as 45.",
                        null=True,
                        validators=[
                            labcal.core.models.validators.not_negative,
                            django.core.validators.MaxValueValidator(100),
                        ],
                        verbose_name="relative humidity (%)",
                    ),
                ),
                ("notes", models.TextField(blank=True, help_text="Not printed on certificates.", max_length=4000)),
                (
                    "orders",
                    models.ManyToManyField(related_name="sessions", through="budgets.Placement", to="budgets.order"),
                ),
                (
                    "procedure",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="sessions", to="budgets.procedure"
                    ),
                ),
                (
                    "started_by",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to=settings.AUTH_USER_MODEL
                    ),
                ),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
        migrations.AddField(
            model_name="point",
            name="session",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="points", to="budgets.session"
            ),
        ),
        migrations.AddField(
            model_name="placement",
            name="session",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="placements", to="budgets.session"
            ),
        ),
        migrations.CreateModel(
            name="Observation",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("channel", models.PositiveSmallIntegerField(default=1)),
                ("unit", models.CharField(blank=True, max_length=4)),
                ("test", models.JSONField()),
                (
                    "instrument",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="instruments.instrument"
                    ),
                ),
                (
                    "point",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="observations",
                        to="budgets.point",
                    ),
                ),
                (
                    "session",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="observations", to="budgets.session"
                    ),
                ),
            ],
            options={
                "verbose_name": "test",
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="LogImport",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                (
                    "status",
                    models.CharField(
                        choices=[
                            ("reading", "Reading"),
                            ("ready", "Ready"),
                            ("blocked", "Blocked"),
                            ("filling", "Filling"),
                            ("done", "Done"),
                        ],
                        default="reading",
                        max_length=10,
                    ),
                ),
                ("files", models.JSONField()),
                (
                    "arrangement",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("sequence", "One after another, with the same channels"),
                            ("parallel", "Side by side, one for each logger"),
                        ],
                        max_length=10,
                        verbose_name="the files lie",
                    ),
                ),
                ("assignments", models.JSONField(blank=True, null=True)),
                ("windows", models.JSONField(blank=True, null=True)),
                (
                    "max_range",
                    models.FloatField(
                        validators=[labcal.core.models.validators.above_zero], verbose_name="settled within (K)"
                    ),
                ),
                (
                    "min_seconds",
                    models.FloatField(
                        default=60.0,
                        validators=[labcal.core.models.validators.not_negative],
                        verbose_name="for at least (seconds)",
                    ),
                ),
                ("takes_dates", models.BooleanField(default=False, verbose_name="take each point's date from the log")),
                (
                    "direction",
                    models.CharField(
                        choices=[("volume", "The whole working volume"), ("axial", "Axial"), ("radial", "Radial")],
                        default="volume",
                        max_length=6,
                    ),
                ),
                (
                    "zone_height",
                    models.FloatField(
                        blank=True,
                        null=True,
                        validators=[labcal.core.models.validators.above_zero],
                        verbose_name="height of the zone (mm)",
                    ),
                ),
                (
                    "replacement_reason",
                    models.CharField(blank=True, max_length=500, verbose_name="reason, if saved readings are replaced"),
                ),
                ("preview", models.JSONField()),
                ("revision", models.PositiveIntegerField(default=0)),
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
                    "worked_by",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to=settings.AUTH_USER_MODEL
                    ),
                ),
                (
                    "session",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="log_imports",
                        to="budgets.session",
                    ),
                ),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
        migrations.AddIndex(
            model_name="order",
            index=labcal.core.models.text_search.TextIndex(fields=["reference"], name="order_texts"),
        ),
        migrations.AddConstraint(
            model_name="order",
            constraint=models.UniqueConstraint(
                condition=models.Q(("is_amending", False), ("status", "open")),
                fields=("instrument",),
                name="one_open_order",
            ),
        ),
        migrations.AddConstraint(
            model_name="omission",
            constraint=models.UniqueConstraint(fields=("point", "order"), name="omitted_once"),
        ),
        migrations.AddConstraint(
            model_name="reading",
            constraint=models.UniqueConstraint(
                condition=models.Q(("status", "current")),
                fields=("point", "instrument", "channel", "visit", "reversed", "cycle"),
                name="one_reading_in_a_cell",
            ),
        ),
        migrations.AddIndex(
            model_name="session",
            index=models.Index(django.db.models.functions.text.Upper("title"), name="session_title"),
        ),
        migrations.AddIndex(
            model_name="session",
            index=labcal.core.models.text_search.TextIndex(fields=["title"], name="session_texts"),
        ),
        migrations.AddConstraint(
            model_name="placement",
            constraint=models.UniqueConstraint(fields=("session", "order"), name="placed_once"),
        ),
    ]
