import django.core.validators
import django.db.models.deletion
from django.conf import settings
from django.db import migrations, models

import labcal.core.models.text_search
import labcal.core.models.validators


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("core", "0001_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="Customer",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("name", models.CharField(max_length=160)),
                (
                    "address",
                    models.TextField(blank=True, help_text="As it is printed on certificates.", max_length=400),
                ),
                ("contact", models.CharField(blank=True, max_length=120, verbose_name="contact person")),
                ("email", models.EmailField(blank=True, max_length=254)),
                (
                    "language",
                    models.CharField(
                        blank=True,
                        choices=[("en", "English"), ("de", "German"), ("fr", "French"), ("es", "Spanish")],
                        max_length=2,
                        verbose_name="language of certificates",
                    ),
                ),
                ("decision_rule", models.JSONField(blank=True, null=True)),
                (
                    "prints_due_dates",
                    models.BooleanField(
                        default=False, verbose_name="the customer has agreed to due dates on certificates and labels"
                    ),
                ),
            ],
            options={
                "ordering": ["name", "id"],
                "indexes": [
                    models.Index(fields=["name"], name="instruments_name_e2a426_idx"),
                    labcal.core.models.text_search.TextIndex(
                        fields=["name", "contact", "email"], name="customer_texts"
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="Instrument",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                (
                    "kind",
                    models.CharField(
                        choices=[
                            ("digital", "Digital thermometer"),
                            ("logger", "Data logger"),
                            ("dial", "Dial thermometer"),
                            ("thermograph", "Thermograph"),
                            ("glass", "Liquid-in-glass thermometer"),
                            ("glass_maximum", "Maximum liquid-in-glass thermometer"),
                            ("glass_minimum", "Minimum liquid-in-glass thermometer"),
                            ("sprt", "Standard platinum resistance thermometer"),
                            ("prt", "Industrial platinum resistance thermometer"),
                            ("thermistor", "Thermistor"),
                            ("thermocouple", "Thermocouple"),
                            ("readout", "Readout or multimeter"),
                            ("bridge", "Resistance ratio bridge"),
                            ("resistor", "Standard resistor"),
                            ("bath", "Liquid bath"),
                            ("dry_block", "Dry block"),
                            ("furnace", "Furnace"),
                            ("chamber", "Climatic chamber"),
                            ("ice_point", "Ice point"),
                            ("fixed_point", "Fixed-point cell"),
                        ],
                        max_length=20,
                    ),
                ),
                (
                    "is_standard",
                    models.BooleanField(
                        default=False,
                        help_text="A standard has calibration records and can be a session's reference.",
                        verbose_name="it is a standard of this laboratory",
                    ),
                ),
                ("maker", models.CharField(blank=True, max_length=80)),
                ("model", models.CharField(blank=True, max_length=80)),
                ("serial_number", models.CharField(blank=True, db_index=True, max_length=80)),
                (
                    "asset_number",
                    models.CharField(
                        blank=True,
                        help_text="Your own name for it, such as REF-02. No two instruments share one.",
                        max_length=40,
                    ),
                ),
                ("location", models.CharField(blank=True, max_length=120)),
                (
                    "status",
                    models.CharField(
                        choices=[("active", "Active"), ("quarantined", "Quarantined"), ("retired", "Retired")],
                        default="active",
                        max_length=12,
                    ),
                ),
                (
                    "interval_months",
                    models.PositiveSmallIntegerField(
                        blank=True,
                        help_text="Such as 12. It sets due dates.",
                        null=True,
                        validators=[
                            django.core.validators.MinValueValidator(1),
                            django.core.validators.MaxValueValidator(240),
                        ],
                        verbose_name="calibration interval (months)",
                    ),
                ),
                (
                    "drift_limit",
                    models.FloatField(
                        blank=True,
                        help_text="The most that it may change between two calibrations, such as 0.02: in K, or for a readout or resistor in ppm. Beyond that it is quarantined.",
                        null=True,
                        validators=[labcal.core.models.validators.above_zero],
                    ),
                ),
                (
                    "drift_method",
                    models.CharField(
                        choices=[
                            ("largest_change", "The largest change in its history"),
                            ("trend", "Corrected for a linear trend"),
                        ],
                        default="largest_change",
                        help_text="A trend needs three calibrations; until then the largest change counts.",
                        max_length=14,
                        verbose_name="drift in budgets",
                    ),
                ),
                (
                    "range_lower",
                    models.FloatField(
                        blank=True,
                        help_text="Such as −50.",
                        null=True,
                        validators=[labcal.core.models.validators.possible_temperature],
                        verbose_name="range from (°C)",
                    ),
                ),
                (
                    "range_upper",
                    models.FloatField(
                        blank=True,
                        help_text="Such as 300.",
                        null=True,
                        validators=[labcal.core.models.validators.possible_temperature],
                        verbose_name="range to (°C)",
                    ),
                ),
                (
                    "unit",
                    models.CharField(
                        blank=True,
                        help_text="By default °C, Ω or µV, as suits the kind.",
                        max_length=4,
                        verbose_name="read in",
                    ),
                ),
                (
                    "resolution",
                    models.FloatField(
                        blank=True,
                        help_text="The display's last digit, such as 0.1.",
                        null=True,
                        validators=[labcal.core.models.validators.above_zero],
                    ),
                ),
                (
                    "scale_division",
                    models.FloatField(
                        blank=True,
                        help_text="The step between two marks, such as 0.5.",
                        null=True,
                        validators=[labcal.core.models.validators.above_zero],
                    ),
                ),
                (
                    "division_length",
                    models.FloatField(
                        blank=True,
                        help_text="Under 0.5 mm a division is read whole, under 1 mm in halves, otherwise in quarters.",
                        null=True,
                        validators=[labcal.core.models.validators.above_zero],
                        verbose_name="length of a division (mm)",
                    ),
                ),
                (
                    "division_parts",
                    models.PositiveSmallIntegerField(
                        blank=True,
                        help_text="5 if you read to a fifth of a division. Leave it empty to go by the length.",
                        null=True,
                        validators=[
                            django.core.validators.MinValueValidator(1),
                            django.core.validators.MaxValueValidator(20),
                        ],
                        verbose_name="parts read in a division",
                    ),
                ),
                (
                    "channels",
                    models.PositiveSmallIntegerField(
                        default=1,
                        help_text="Each gets its own results. Such as 4.",
                        validators=[
                            django.core.validators.MinValueValidator(1),
                            django.core.validators.MaxValueValidator(120),
                        ],
                    ),
                ),
                (
                    "liquid",
                    models.CharField(blank=True, choices=[("mercury", "Mercury"), ("spirit", "Spirit")], max_length=10),
                ),
                (
                    "expansion",
                    models.FloatField(
                        blank=True,
                        help_text="Leave it empty for 0.00016 (mercury) or 0.001 (spirit).",
                        null=True,
                        validators=[labcal.core.models.validators.above_zero],
                        verbose_name="apparent expansion (1/K)",
                    ),
                ),
                (
                    "specified_stem_temperature",
                    models.FloatField(
                        blank=True,
                        help_text="For partial immersion, such as 20. Leave it empty for total immersion.",
                        null=True,
                        validators=[labcal.core.models.validators.possible_temperature],
                        verbose_name="specified stem temperature (°C)",
                    ),
                ),
                ("characteristic", models.JSONField(blank=True, null=True)),
                (
                    "wires",
                    models.PositiveSmallIntegerField(
                        blank=True,
                        choices=[(2, "2"), (3, "3"), (4, "4")],
                        help_text="With 2 or 3, the leads add a term.",
                        null=True,
                    ),
                ),
                (
                    "probe_diameter",
                    models.FloatField(
                        blank=True,
                        help_text="Such as 6, for dry blocks.",
                        null=True,
                        validators=[labcal.core.models.validators.above_zero],
                        verbose_name="probe diameter (mm)",
                    ),
                ),
                (
                    "element_length",
                    models.FloatField(
                        blank=True,
                        help_text="Such as 20, for dry blocks.",
                        null=True,
                        validators=[labcal.core.models.validators.above_zero],
                        verbose_name="element length (mm)",
                    ),
                ),
                ("figures", models.JSONField(blank=True)),
                ("notes", models.TextField(blank=True, max_length=4000)),
                (
                    "customer",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="instruments",
                        to="instruments.customer",
                    ),
                ),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="Event",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                (
                    "kind",
                    models.CharField(
                        choices=[
                            ("note", "Note"),
                            ("moved", "Moved"),
                            ("sent_out", "Sent out"),
                            ("came_back", "Came back"),
                            ("maintained", "Maintained"),
                            ("damaged", "Damaged"),
                            ("active", "Returned to use"),
                            ("quarantined", "Quarantined"),
                            ("retired", "Retired"),
                        ],
                        default="note",
                        max_length=12,
                    ),
                ),
                ("happened_on", models.DateField(verbose_name="date")),
                ("text", models.TextField(max_length=4000, verbose_name="what happened")),
                (
                    "recorded_by",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "instrument",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="events", to="instruments.instrument"
                    ),
                ),
            ],
            options={
                "ordering": ["-happened_on", "-id"],
            },
        ),
        migrations.CreateModel(
            name="Characterisation",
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
                ("measured_on", models.DateField(verbose_name="date of measurement")),
                (
                    "valid_until",
                    models.DateField(blank=True, help_text="Leave it empty to go by the instrument's interval."),
                ),
                ("notes", models.TextField(blank=True, max_length=4000)),
                (
                    "configuration",
                    models.CharField(
                        blank=True,
                        help_text="The insert, fluid or block, such as “Silicone oil”. Leave it empty if there is only one.",
                        max_length=80,
                    ),
                ),
                (
                    "basis",
                    models.CharField(
                        help_text="Where the figures come from, such as “Maker's data sheet”.", max_length=200
                    ),
                ),
                (
                    "range_lower",
                    models.FloatField(
                        help_text="Such as −30; 0 for an ice point.",
                        validators=[labcal.core.models.validators.possible_temperature],
                        verbose_name="holds from (°C)",
                    ),
                ),
                (
                    "range_upper",
                    models.FloatField(
                        help_text="Such as 150; 0 for an ice point.",
                        validators=[labcal.core.models.validators.possible_temperature],
                        verbose_name="holds to (°C)",
                    ),
                ),
                ("figures", models.JSONField(blank=True)),
                ("runs", models.JSONField(blank=True)),
                ("probe_ids", models.JSONField(blank=True)),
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
                        to="instruments.characterisation",
                    ),
                ),
                (
                    "instrument",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="%(class)ss",
                        to="instruments.instrument",
                    ),
                ),
            ],
            options={
                "ordering": ["-measured_on", "-id"],
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="CalibrationRecord",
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
                ("measured_on", models.DateField(verbose_name="date of measurement")),
                (
                    "valid_until",
                    models.DateField(blank=True, help_text="Leave it empty to go by the instrument's interval."),
                ),
                ("notes", models.TextField(blank=True, max_length=4000)),
                ("issuer", models.CharField(help_text="The laboratory that calibrated it.", max_length=160)),
                (
                    "accreditation",
                    models.CharField(
                        blank=True,
                        help_text="The body and number, such as UKAS 0175.",
                        max_length=160,
                        verbose_name="issuer's accreditation",
                    ),
                ),
                (
                    "traceable_to",
                    models.CharField(
                        blank=True,
                        help_text="The national institute that its certificate names, for the chain's diagram.",
                        max_length=160,
                    ),
                ),
                ("number", models.CharField(max_length=80, verbose_name="certificate number")),
                (
                    "unit",
                    models.CharField(
                        blank=True,
                        choices=[("Ω", "Resistance, in Ω"), ("µV", "Emf, in µV")],
                        help_text="Of a readout. One that measures both has a record for each.",
                        max_length=5,
                        verbose_name="quantity",
                    ),
                ),
                (
                    "range_lower",
                    models.FloatField(
                        blank=True,
                        help_text="Its lowest point, such as −40.",
                        null=True,
                        verbose_name="calibrated from",
                    ),
                ),
                (
                    "range_upper",
                    models.FloatField(
                        blank=True, help_text="Its highest point, such as 420.", null=True, verbose_name="calibrated to"
                    ),
                ),
                (
                    "margin",
                    models.FloatField(
                        blank=True,
                        help_text="How far beyond that range a reading may lie. Empty means 0.5 K, or nothing for a readout.",
                        null=True,
                        validators=[labcal.core.models.validators.not_negative],
                    ),
                ),
                ("characteristic", models.JSONField(blank=True, null=True)),
                ("points", models.JSONField(blank=True)),
                ("fit_model", models.JSONField(blank=True, null=True)),
                (
                    "assigned_value",
                    models.FloatField(blank=True, help_text="Such as 100.00021 Ω, or 29.7646 °C.", null=True),
                ),
                (
                    "intervention",
                    models.CharField(
                        choices=[
                            ("none", "Left as it was"),
                            ("adjusted", "Adjusted"),
                            ("repaired", "Repaired: its history starts anew"),
                        ],
                        default="none",
                        max_length=10,
                        verbose_name="at this calibration it was",
                    ),
                ),
                ("as_found", models.JSONField(blank=True, null=True)),
                (
                    "as_found_value",
                    models.FloatField(
                        blank=True,
                        help_text="Before it was altered, such as 100.0013.",
                        null=True,
                        verbose_name="value as found",
                    ),
                ),
                (
                    "covers_interpolation",
                    models.BooleanField(
                        default=False, verbose_name="the certificate's uncertainty also holds between its points"
                    ),
                ),
                (
                    "current",
                    models.FloatField(
                        blank=True,
                        help_text="At which it was calibrated, such as 1; 0 if the results are reduced to zero current.",
                        null=True,
                        validators=[labcal.core.models.validators.not_negative],
                        verbose_name="measuring current (mA)",
                    ),
                ),
                ("figures", models.JSONField(blank=True)),
                ("certificate_id", models.BigIntegerField(blank=True, db_index=True, null=True)),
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
                    "scan",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="core.storedfile",
                    ),
                ),
                (
                    "supersedes",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="revisions",
                        to="instruments.calibrationrecord",
                    ),
                ),
                (
                    "instrument",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="%(class)ss",
                        to="instruments.instrument",
                    ),
                ),
            ],
            options={
                "ordering": ["-measured_on", "-id"],
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="IntermediateCheck",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                (
                    "kind",
                    models.CharField(
                        choices=[
                            ("ice_point", "Ice point"),
                            ("triple_point", "Triple point of water"),
                            ("cross_check", "Cross-check"),
                        ],
                        default="ice_point",
                        max_length=12,
                    ),
                ),
                ("checked_on", models.DateField(verbose_name="date")),
                (
                    "unit",
                    models.CharField(
                        blank=True,
                        choices=[("Ω", "Resistance, in Ω"), ("µV", "Emf, in µV")],
                        help_text="Of a readout that measures both.",
                        max_length=5,
                        verbose_name="quantity",
                    ),
                ),
                (
                    "true_value",
                    models.FloatField(blank=True, help_text="What the other standard gave, after its own correction."),
                ),
                (
                    "reading",
                    models.FloatField(
                        blank=True,
                        help_text="As it is shown, before the certificate's correction, such as 0.004. A resistor has none.",
                    ),
                ),
                (
                    "limit",
                    models.FloatField(
                        help_text="Beyond this, such as 0.01, the standard is quarantined.",
                        validators=[labcal.core.models.validators.above_zero],
                    ),
                ),
                ("notes", models.CharField(blank=True, help_text="Such as the other standard's name.", max_length=300)),
                (
                    "deviation",
                    models.FloatField(
                        help_text="The corrected reading less the true value: in K, or a readout's in ppm."
                    ),
                ),
                ("is_void", models.BooleanField(default=False)),
                (
                    "checked_by",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to=settings.AUTH_USER_MODEL
                    ),
                ),
                (
                    "instrument",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="checks", to="instruments.instrument"
                    ),
                ),
                (
                    "record",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="checks",
                        to="instruments.calibrationrecord",
                    ),
                ),
            ],
            options={
                "ordering": ["-checked_on", "-id"],
            },
        ),
        migrations.CreateModel(
            name="Doubt",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("last_good_on", models.DateField()),
                ("found_on", models.DateField()),
                ("finding", models.TextField()),
                ("decision", models.TextField(blank=True)),
                ("decided_at", models.DateTimeField(blank=True, null=True)),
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
                    "failed_record",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="instruments.calibrationrecord",
                    ),
                ),
                (
                    "instrument",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="doubts", to="instruments.instrument"
                    ),
                ),
                (
                    "failed_check",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="instruments.intermediatecheck",
                    ),
                ),
            ],
            options={
                "ordering": ["-found_on", "-id"],
            },
        ),
        migrations.CreateModel(
            name="SheetImport",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                (
                    "holds",
                    models.CharField(
                        choices=[
                            ("customers", "Customers"),
                            ("instruments", "Instruments"),
                            ("standards", "Standards"),
                            ("sources", "Sources"),
                            ("histories", "Standards' certificates"),
                        ],
                        max_length=12,
                    ),
                ),
                (
                    "status",
                    models.CharField(
                        choices=[
                            ("reading", "Reading"),
                            ("blocked", "Blocked"),
                            ("ready", "Ready"),
                            ("running", "Running"),
                            ("done", "Done"),
                        ],
                        default="reading",
                        max_length=10,
                    ),
                ),
                ("answers", models.JSONField(blank=True)),
                ("columns", models.JSONField(blank=True)),
                ("meanings", models.JSONField(blank=True)),
                ("defaults", models.JSONField(blank=True)),
                ("left_out_lines", models.JSONField(blank=True)),
                ("preview", models.JSONField(blank=True)),
                ("record_ids", models.JSONField(blank=True)),
                ("revision", models.PositiveIntegerField(default=0)),
                ("started_at", models.DateTimeField(auto_now_add=True)),
                (
                    "file",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="core.storedfile"
                    ),
                ),
                (
                    "worked_by",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to=settings.AUTH_USER_MODEL
                    ),
                ),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
        migrations.AddIndex(
            model_name="instrument",
            index=models.Index(fields=["is_standard"], name="instruments_is_stan_57a733_idx"),
        ),
        migrations.AddIndex(
            model_name="instrument",
            index=models.Index(fields=["status"], name="instruments_status_4c19cf_idx"),
        ),
        migrations.AddIndex(
            model_name="instrument",
            index=models.Index(fields=["kind"], name="instruments_kind_1afc41_idx"),
        ),
        migrations.AddIndex(
            model_name="instrument",
            index=labcal.core.models.text_search.TextIndex(
                fields=["asset_number", "serial_number", "maker", "model"], name="instrument_texts"
            ),
        ),
        migrations.AddConstraint(
            model_name="instrument",
            constraint=models.UniqueConstraint(
                condition=models.Q(("asset_number", ""), _negated=True), fields=("asset_number",), name="asset_once"
            ),
        ),
    ]
