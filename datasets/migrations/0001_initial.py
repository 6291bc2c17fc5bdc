import django.db.models.deletion
from django.conf import settings
from django.db import migrations, models

import datasets.models.fields


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("accounts", "0001_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="StoredFile",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("name", models.CharField(max_length=200)),
                ("size", models.PositiveIntegerField()),
                ("sha256", models.CharField(max_length=64)),
                ("content", models.BinaryField()),
            ],
            options={
                "verbose_name": "file",
                "base_manager_name": "objects",
            },
        ),
        migrations.CreateModel(
            name="Alias",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "owner",
                    models.CharField(
                        blank=True, help_text="A state, or else the Agency.", max_length=10
                    ),
                ),
                (
                    "kind",
                    models.CharField(
                        choices=[("header_map", "Header"), ("state_map", "State")], max_length=12
                    ),
                ),
                ("text", models.TextField()),
                ("meaning", models.CharField(max_length=60)),
            ],
            options={
                "ordering": ["kind", "text"],
                "constraints": [
                    models.CheckConstraint(
                        condition=models.Q(("kind__in", ["header_map", "state_map"])),
                        name="alias_kind_is_known",
                    ),
                    models.UniqueConstraint(
                        fields=("owner", "kind", "text"), name="alias_has_one_meaning"
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="MemberState",
            fields=[
                ("code", models.CharField(max_length=10, primary_key=True, serialize=False)),
                ("name", models.CharField(max_length=100, unique=True)),
                ("member_from", models.PositiveSmallIntegerField(blank=True, null=True)),
                ("member_to", models.PositiveSmallIntegerField(blank=True, null=True)),
                ("has_railway", models.BooleanField(default=True)),
            ],
            options={
                "verbose_name": "state",
                "ordering": ["name"],
                "constraints": [
                    models.CheckConstraint(
                        condition=models.Q(
                            ("member_to", None),
                            models.Q(
                                ("member_from__isnull", False),
                                ("member_to__gte", models.F("member_from")),
                            ),
                            _connector="OR",
                        ),
                        name="state_leaves_after_joining",
                        violation_error_message="Membership cannot end before it begins.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("code", "EU"), _negated=True),
                        name="state_is_not_the_union",
                        violation_error_message="The code EU stands for the Union as a whole.",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="WorstAccident",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("year", models.PositiveSmallIntegerField()),
                ("day", models.DateField(blank=True, null=True)),
                ("place", models.CharField(blank=True, max_length=200)),
                (
                    "type",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("collision", "Collision with a rail vehicle"),
                            ("obstacle", "Collision with an obstacle"),
                            ("derailment", "Derailment"),
                            ("level_crossing", "Level crossing accident"),
                            (
                                "rolling_stock",
                                "Accident to persons caused by rolling stock in motion",
                            ),
                            ("fire", "Fire in rolling stock"),
                            ("other", "Other accident"),
                        ],
                        max_length=20,
                    ),
                ),
                (
                    "casualties",
                    models.JSONField(
                        help_text="For each category of which it speaks: [killed, seriously injured]."
                    ),
                ),
                ("description", models.TextField(blank=True)),
                ("description_erased", models.BooleanField(default=False)),
                (
                    "reason",
                    models.TextField(
                        blank=True, help_text="Why it corrects the record that it replaces."
                    ),
                ),
                ("recorded_at", models.DateTimeField(auto_now_add=True)),
                (
                    "attachments",
                    models.ManyToManyField(blank=True, related_name="+", to="datasets.storedfile"),
                ),
                (
                    "recorded_by",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "replaces",
                    models.OneToOneField(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="replaced_by",
                        to="datasets.worstaccident",
                    ),
                ),
                (
                    "state",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="accidents",
                        to="datasets.memberstate",
                    ),
                ),
            ],
            options={
                "verbose_name": "accident",
                "ordering": [
                    "state_id",
                    "-year",
                    models.OrderBy(models.F("day"), descending=True, nulls_last=True),
                    "-id",
                ],
            },
        ),
        migrations.CreateModel(
            name="Upload",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "status",
                    models.CharField(
                        choices=[
                            ("open", "Not yet submitted"),
                            ("stored", "Submitted"),
                            ("discarded", "Discarded"),
                        ],
                        default="open",
                        max_length=10,
                    ),
                ),
                (
                    "choices",
                    models.JSONField(default=dict, help_text="What the sender told the reader."),
                ),
                (
                    "understood",
                    models.BinaryField(help_text="The reading, kept only while open.", null=True),
                ),
                ("revision", models.PositiveIntegerField(default=0)),
                ("sent_at", models.DateTimeField(auto_now_add=True)),
                (
                    "files",
                    models.ManyToManyField(blank=True, related_name="+", to="datasets.storedfile"),
                ),
                (
                    "job",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="accounts.job",
                    ),
                ),
                (
                    "sent_by",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "state",
                    models.ForeignKey(
                        blank=True,
                        help_text="None for an officer's load, which may hold any state and is accepted at once.",
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="uploads",
                        to="datasets.memberstate",
                    ),
                ),
                (
                    "accidents",
                    models.ManyToManyField(
                        blank=True, related_name="uploads", to="datasets.worstaccident"
                    ),
                ),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="YearlyReport",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("year", models.PositiveSmallIntegerField()),
                (
                    "source",
                    models.CharField(
                        choices=[("nsa", "NSA"), ("eurostat", "Eurostat")], max_length=10
                    ),
                ),
                ("version", models.PositiveSmallIntegerField()),
                (
                    "status",
                    models.CharField(
                        choices=[
                            ("submitted", "Submitted"),
                            ("returned", "Returned"),
                            ("accepted", "Accepted"),
                            ("superseded", "Superseded"),
                        ],
                        max_length=12,
                    ),
                ),
                (
                    "reason",
                    models.TextField(blank=True, help_text="Why it corrects the version before."),
                ),
                ("submitted_at", models.DateTimeField(auto_now_add=True)),
                (
                    "comments",
                    models.JSONField(
                        blank=True,
                        default=list,
                        help_text="Each warning, with the submitter's comment on it.",
                    ),
                ),
                ("decided_at", models.DateTimeField(blank=True, null=True)),
                ("return_reason", models.TextField(blank=True)),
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
                    "original",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="reports",
                        to="datasets.upload",
                    ),
                ),
                (
                    "state",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="reports",
                        to="datasets.memberstate",
                    ),
                ),
                (
                    "submitted_by",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "verbose_name": "report",
                "ordering": ["state_id", "year", "source", "version"],
            },
        ),
        migrations.CreateModel(
            name="ReportedFigure",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "figure",
                    models.CharField(
                        choices=[
                            ("passengers_killed", "Passengers killed"),
                            ("passengers_seriously_injured", "Passengers seriously injured"),
                            ("employees_killed", "Employees killed"),
                            ("employees_seriously_injured", "Employees seriously injured"),
                            ("crossing_users_killed", "Level crossing users killed"),
                            (
                                "crossing_users_seriously_injured",
                                "Level crossing users seriously injured",
                            ),
                            ("others_killed", "Others killed"),
                            ("others_seriously_injured", "Others seriously injured"),
                            ("unauthorised_killed", "Unauthorised persons killed"),
                            (
                                "unauthorised_seriously_injured",
                                "Unauthorised persons seriously injured",
                            ),
                            ("total_killed", "Total killed"),
                            ("total_seriously_injured", "Total seriously injured"),
                            ("accidents", "Significant accidents"),
                            ("crossing_accidents", "Level crossing accidents"),
                            (
                                "rolling_stock_accidents",
                                "Accidents to persons caused by rolling stock in motion",
                            ),
                            ("train_km", "Train-km"),
                            ("passenger_train_km", "Passenger train-km"),
                            ("passenger_km", "Passenger-km"),
                            ("track_km", "Track-km"),
                            ("level_crossings", "Level crossings"),
                        ],
                        max_length=40,
                    ),
                ),
                ("value", datasets.models.fields.ExactField()),
                ("flags", models.CharField(blank=True, max_length=20)),
                ("confidential", models.BooleanField(default=False)),
                (
                    "report",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="figures",
                        to="datasets.yearlyreport",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Draft",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("year", models.PositiveSmallIntegerField()),
                (
                    "values",
                    models.JSONField(
                        help_text="For each figure that was given, its number as text."
                    ),
                ),
                (
                    "confidential",
                    models.JSONField(help_text="The figures that are marked confidential."),
                ),
                ("revision", models.PositiveIntegerField(default=0)),
                ("saved_at", models.DateTimeField(auto_now=True)),
                (
                    "saved_by",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "state",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="drafts",
                        to="datasets.memberstate",
                    ),
                ),
            ],
            options={
                "ordering": ["state_id", "year"],
                "constraints": [
                    models.UniqueConstraint(fields=("state", "year"), name="draft_is_shared")
                ],
            },
        ),
        migrations.AddConstraint(
            model_name="worstaccident",
            constraint=models.CheckConstraint(
                condition=models.Q(("day", None), ("day__year", models.F("year")), _connector="OR"),
                name="accident_day_is_in_its_year",
            ),
        ),
        migrations.AddConstraint(
            model_name="worstaccident",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    ("description_erased", False), ("description", ""), _connector="OR"
                ),
                name="accident_erased_description_is_empty",
            ),
        ),
        migrations.AddConstraint(
            model_name="upload",
            constraint=models.CheckConstraint(
                condition=models.Q(("status__in", ["open", "stored", "discarded"])),
                name="upload_status_is_known",
            ),
        ),
        migrations.AddConstraint(
            model_name="yearlyreport",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    ("status__in", ["submitted", "returned", "accepted", "superseded"])
                ),
                name="report_status_is_known",
            ),
        ),
        migrations.AddConstraint(
            model_name="yearlyreport",
            constraint=models.CheckConstraint(
                condition=models.Q(("source__in", ["nsa", "eurostat"])),
                name="report_source_is_known",
            ),
        ),
        migrations.AddConstraint(
            model_name="yearlyreport",
            constraint=models.UniqueConstraint(
                fields=("state", "year", "source", "version"), name="report_version_is_unique"
            ),
        ),
        migrations.AddConstraint(
            model_name="yearlyreport",
            constraint=models.UniqueConstraint(
                condition=models.Q(("status__in", ["submitted", "accepted"])),
                fields=("state", "year", "source", "status"),
                name="report_one_waiting_and_one_accepted",
            ),
        ),
        migrations.AddConstraint(
            model_name="reportedfigure",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    (
                        "figure__in",
                        [
                            "passengers_killed",
                            "passengers_seriously_injured",
                            "employees_killed",
                            "employees_seriously_injured",
                            "crossing_users_killed",
                            "crossing_users_seriously_injured",
                            "others_killed",
                            "others_seriously_injured",
                            "unauthorised_killed",
                            "unauthorised_seriously_injured",
                            "total_killed",
                            "total_seriously_injured",
                            "accidents",
                            "crossing_accidents",
                            "rolling_stock_accidents",
                            "train_km",
                            "passenger_train_km",
                            "passenger_km",
                            "track_km",
                            "level_crossings",
                        ],
                    )
                ),
                name="figure_is_known",
            ),
        ),
        migrations.AddConstraint(
            model_name="reportedfigure",
            constraint=models.CheckConstraint(
                condition=models.Q(("value__startswith", "-"), _negated=True),
                name="figure_is_not_negative",
            ),
        ),
        migrations.AddConstraint(
            model_name="reportedfigure",
            constraint=models.UniqueConstraint(
                fields=("report", "figure"), name="figure_once_per_report"
            ),
        ),
        migrations.AddConstraint(
            model_name="reportedfigure",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    ("confidential", False),
                    ("figure__in", ["train_km", "passenger_train_km", "passenger_km"]),
                    _connector="OR",
                ),
                name="figure_confidential_only_if_traffic",
            ),
        ),
    ]
