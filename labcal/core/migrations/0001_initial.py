import django.contrib.auth.validators
import django.core.validators
import django.db.models.deletion
from django.conf import settings
from django.db import migrations, models

import labcal.core.models.laboratory
import labcal.core.models.text_search


class Migration(migrations.Migration):
    initial = True

    dependencies = []

    operations = [
        migrations.CreateModel(
            name="User",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("password", models.CharField(max_length=128, verbose_name="password")),
                ("last_login", models.DateTimeField(blank=True, null=True, verbose_name="last login")),
                (
                    "username",
                    models.CharField(
                        max_length=60,
                        unique=True,
                        validators=[django.contrib.auth.validators.UnicodeUsernameValidator()],
                    ),
                ),
                ("full_name", models.CharField(help_text="As it is printed on certificates.", max_length=120)),
                ("email", models.EmailField(blank=True, max_length=254)),
                ("roles", models.JSONField(default=list)),
                (
                    "is_active",
                    models.BooleanField(
                        default=True,
                        help_text="An inactive account cannot sign in or use tokens.",
                        verbose_name="active",
                    ),
                ),
                ("session_epoch", models.PositiveIntegerField(default=0)),
                ("assisted_by", models.JSONField(blank=True, default=list)),
                ("email_entered_by", models.JSONField(blank=True, default=list)),
            ],
            options={
                "verbose_name": "account",
                "ordering": ["username"],
            },
        ),
        migrations.CreateModel(
            name="StoredFile",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("name", models.CharField(max_length=255)),
                ("content_type", models.CharField(max_length=100)),
                ("size", models.PositiveBigIntegerField()),
                ("sha256", models.CharField(max_length=64)),
                ("path", models.CharField(max_length=255)),
                ("stored_at", models.DateTimeField(auto_now_add=True)),
            ],
        ),
        migrations.CreateModel(
            name="ApiToken",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("name", models.CharField(help_text="What will use it, such as “Bench 2 logger”.", max_length=80)),
                ("prefix", models.CharField(max_length=16)),
                ("digest", models.CharField(max_length=64, unique=True)),
                (
                    "may_sign",
                    models.BooleanField(
                        default=False,
                        help_text="For a quality manager. Guard it as you do your password.",
                        verbose_name="it may sign certificates",
                    ),
                ),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                ("revoked_at", models.DateTimeField(blank=True, null=True)),
                (
                    "user",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="tokens", to=settings.AUTH_USER_MODEL
                    ),
                ),
            ],
            options={
                "verbose_name": "API token",
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="Job",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("task", models.CharField(max_length=80)),
                ("subject_id", models.BigIntegerField()),
                ("subject_url", models.CharField(max_length=200)),
                ("description", models.TextField()),
                (
                    "status",
                    models.CharField(
                        choices=[("queued", "Queued"), ("running", "Running"), ("done", "Done"), ("failed", "Failed")],
                        db_index=True,
                        default="queued",
                        max_length=10,
                    ),
                ),
                ("attempts", models.PositiveIntegerField(default=0)),
                ("steps_done", models.PositiveIntegerField(default=0)),
                ("steps", models.PositiveIntegerField(default=0)),
                ("error", models.TextField(blank=True)),
                ("queued_at", models.DateTimeField(auto_now_add=True)),
                ("started_at", models.DateTimeField(null=True)),
                ("seen_at", models.DateTimeField(null=True)),
                ("finished_at", models.DateTimeField(null=True)),
            ],
            options={
                "ordering": ["-id"],
                "indexes": [
                    models.Index(fields=["task", "subject_id", "-id"], name="core_job_task_83854a_idx"),
                    models.Index(fields=["status", "finished_at"], name="core_job_status_06586a_idx"),
                ],
            },
        ),
        migrations.CreateModel(
            name="AuditEntry",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("sequence", models.PositiveBigIntegerField(unique=True)),
                ("at", models.DateTimeField()),
                ("actor_name", models.CharField(max_length=200)),
                ("action", models.CharField(max_length=60)),
                ("record_type", models.CharField(max_length=40)),
                ("record_id", models.BigIntegerField()),
                ("record_label", models.TextField()),
                ("whole_type", models.CharField(max_length=40)),
                ("whole_id", models.BigIntegerField()),
                ("before", models.TextField()),
                ("after", models.TextField()),
                ("reason", models.TextField(blank=True)),
                ("previous_hash", models.CharField(blank=True, max_length=64)),
                ("hash", models.CharField(max_length=64)),
                (
                    "actor",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "verbose_name_plural": "audit entries",
                "ordering": ["-sequence"],
                "indexes": [
                    models.Index(fields=["record_type", "record_id"], name="core_audite_record__c590fd_idx"),
                    models.Index(fields=["whole_type", "whole_id"], name="core_audite_whole_t_53f315_idx"),
                    labcal.core.models.text_search.TextIndex(
                        fields=["actor_name", "action", "record_label", "reason"], name="audit_entry_texts"
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="Laboratory",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("name", models.CharField(max_length=160, verbose_name="laboratory name")),
                ("address", models.TextField(help_text="As it is printed on certificates.", max_length=400)),
                (
                    "country",
                    models.CharField(
                        blank=True,
                        help_text="Its ISO 3166 code, such as SI, for digital certificates.",
                        max_length=2,
                        validators=[
                            django.core.validators.RegexValidator(
                                "^[A-Z]{2}\\Z", "Use two capital letters, such as SI."
                            )
                        ],
                    ),
                ),
                ("email", models.EmailField(blank=True, help_text="It is printed on certificates.", max_length=254)),
                (
                    "accreditation",
                    models.CharField(
                        blank=True,
                        help_text="The accreditation body and number, if any. It is printed where a point is within the scope.",
                        max_length=200,
                    ),
                ),
                ("scope", models.JSONField(blank=True)),
                (
                    "time_zone",
                    models.CharField(
                        default="UTC", max_length=60, validators=[labcal.core.models.laboratory.validate_time_zone]
                    ),
                ),
                (
                    "number_pattern",
                    models.CharField(
                        default="LC-{year}-{number:4}",
                        help_text="LC-{year}-{number:4} gives LC-2026-0001. With {year}, counting starts again each year.",
                        max_length=40,
                        validators=[labcal.core.models.laboratory.validate_number_pattern],
                        verbose_name="certificate numbers",
                    ),
                ),
                (
                    "paper_size",
                    models.CharField(choices=[("A4", "A4"), ("Letter", "Letter")], default="A4", max_length=10),
                ),
                (
                    "language",
                    models.CharField(
                        choices=[("en", "English"), ("de", "German"), ("fr", "French"), ("es", "Spanish")],
                        default="en",
                        max_length=2,
                        verbose_name="usual language",
                    ),
                ),
                (
                    "traceability_statement",
                    models.TextField(
                        blank=True,
                        help_text="Leave it empty for LabCal's wording. Yours is printed as typed, in every language.",
                        max_length=600,
                    ),
                ),
                (
                    "closing_statement",
                    models.TextField(
                        blank=True,
                        help_text="Leave it empty for LabCal's wording. Yours is printed as typed, in every language.",
                        max_length=600,
                    ),
                ),
                (
                    "independent_signing",
                    models.BooleanField(
                        default=True,
                        help_text="Turn this off only where one person both measures and signs.",
                        verbose_name="nobody signs their own work",
                    ),
                ),
                ("is_demo", models.BooleanField(default=False, editable=False)),
                (
                    "logo",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="core.storedfile",
                    ),
                ),
            ],
            options={
                "verbose_name_plural": "laboratories",
                "constraints": [models.CheckConstraint(condition=models.Q(("id", 1)), name="one_laboratory")],
            },
        ),
    ]
