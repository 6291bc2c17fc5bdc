from decimal import Decimal

import django.db.models.deletion
from django.conf import settings
from django.db import migrations, models

import datasets.models.fields


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("datasets", "0001_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="Cycle",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("year", models.PositiveSmallIntegerField(unique=True)),
                (
                    "confidence",
                    models.DecimalField(decimal_places=4, default=Decimal("0.95"), max_digits=5),
                ),
                ("commentary", models.TextField(blank=True)),
                (
                    "with_strength",
                    models.BooleanField(
                        default=False,
                        help_text="Whether the report has the annex on the strength of verdicts.",
                    ),
                ),
                ("covered", models.ManyToManyField(related_name="+", to="datasets.memberstate")),
            ],
            options={
                "ordering": ["-year"],
            },
        ),
        migrations.CreateModel(
            name="AccidentRequest",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "category",
                    models.CharField(
                        choices=[
                            ("passengers", "Passengers"),
                            ("employees", "Employees"),
                            ("crossing_users", "Level crossing users"),
                            ("others", "Others"),
                            ("unauthorised", "Unauthorised persons"),
                            ("society", "Society as a whole"),
                        ],
                        max_length=20,
                    ),
                ),
                ("base_from", models.PositiveSmallIntegerField()),
                ("base_to", models.PositiveSmallIntegerField()),
                (
                    "status",
                    models.CharField(
                        choices=[
                            ("sent", "Waiting for an answer"),
                            ("answered", "Answered"),
                            ("returned", "Returned"),
                            ("accepted", "Accepted"),
                            ("closed", "Closed unanswered"),
                        ],
                        default="sent",
                        max_length=10,
                    ),
                ),
                ("sent_on", models.DateField()),
                ("due_on", models.DateField()),
                (
                    "reason",
                    models.TextField(
                        blank=True, help_text="Why it was last returned, closed or reopened."
                    ),
                ),
                (
                    "state",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="datasets.memberstate",
                    ),
                ),
                (
                    "cycle",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="requests",
                        to="assessments.cycle",
                    ),
                ),
            ],
            options={
                "verbose_name": "request",
                "ordering": ["-cycle__year", "state__name", "id"],
            },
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
                ("version", models.PositiveSmallIntegerField()),
                (
                    "status",
                    models.CharField(
                        choices=[
                            ("proposed", "Waiting for approval"),
                            ("returned", "Returned"),
                            ("withdrawn", "Withdrawn"),
                            ("approved", "Approved"),
                            ("published", "Published"),
                        ],
                        default="proposed",
                        max_length=10,
                    ),
                ),
                (
                    "reason",
                    models.TextField(blank=True, help_text="Why it corrects the version before."),
                ),
                ("commentary", models.TextField(blank=True)),
                ("with_strength", models.BooleanField(default=False)),
                ("objection", models.TextField(blank=True, help_text="Why it was returned.")),
                ("proposed_at", models.DateTimeField(auto_now_add=True)),
                ("approved_at", models.DateTimeField(blank=True, null=True)),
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
                    "cycle",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="drafts",
                        to="assessments.cycle",
                    ),
                ),
                (
                    "proposed_by",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="FollowUp",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "category",
                    models.CharField(
                        choices=[
                            ("passengers", "Passengers"),
                            ("employees", "Employees"),
                            ("crossing_users", "Level crossing users"),
                            ("others", "Others"),
                            ("unauthorised", "Unauthorised persons"),
                            ("society", "Society as a whole"),
                        ],
                        max_length=20,
                    ),
                ),
                (
                    "verdict",
                    models.CharField(
                        choices=[
                            ("probable_deterioration", "Probable deterioration"),
                            ("possible_deterioration", "Possible deterioration"),
                            ("not_assessable", "Not assessable"),
                            ("acceptable", "Acceptable"),
                        ],
                        max_length=30,
                    ),
                ),
                (
                    "duty",
                    models.CharField(
                        choices=[
                            ("none", "Nothing"),
                            ("report", "A report on the likely causes"),
                            (
                                "report_and_plan",
                                "A report on the likely causes and, where appropriate, a safety enhancement plan",
                            ),
                        ],
                        max_length=20,
                    ),
                ),
                (
                    "status",
                    models.CharField(
                        choices=[
                            ("owed", "Owed"),
                            ("filed", "Filed"),
                            ("opinion_asked", "Opinion requested"),
                            ("opinion_given", "Opinion given"),
                            ("lifted", "Lifted by a correction"),
                        ],
                        default="owed",
                        max_length=15,
                    ),
                ),
                (
                    "cycle",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="follow_ups",
                        to="assessments.cycle",
                    ),
                ),
                (
                    "state",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="datasets.memberstate",
                    ),
                ),
            ],
            options={
                "verbose_name": "follow-up",
                "ordering": ["-cycle__year", "state__name", "id"],
            },
        ),
        migrations.CreateModel(
            name="FollowUpEntry",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "kind",
                    models.CharField(
                        choices=[
                            ("causes", "Report on the likely causes"),
                            ("plan", "Safety enhancement plan"),
                            ("no_plan", "Why there is no safety enhancement plan"),
                            ("question", "Request for a technical opinion"),
                            ("opinion", "Technical opinion"),
                        ],
                        max_length=10,
                    ),
                ),
                ("text", models.TextField()),
                ("written_at", models.DateTimeField(auto_now_add=True)),
                (
                    "attachments",
                    models.ManyToManyField(blank=True, related_name="+", to="datasets.storedfile"),
                ),
                (
                    "author",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "follow_up",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="entries",
                        to="assessments.followup",
                    ),
                ),
            ],
            options={
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="Publication",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("version", models.PositiveSmallIntegerField()),
                ("reference_title", models.TextField()),
                (
                    "reason",
                    models.TextField(blank=True, help_text="Why it corrects the version before."),
                ),
                ("commentary", models.TextField(blank=True)),
                ("change_document", models.JSONField(blank=True, null=True)),
                (
                    "altered_years",
                    models.JSONField(
                        default=list, help_text="The later published years whose step 3 it alters."
                    ),
                ),
                ("drafted_by", models.CharField(max_length=254)),
                ("approved_by", models.CharField(max_length=254)),
                ("published_at", models.DateTimeField()),
                (
                    "cycle",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="publications",
                        to="assessments.cycle",
                    ),
                ),
                (
                    "draft",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="publication",
                        to="assessments.draft",
                    ),
                ),
            ],
            options={
                "ordering": ["-cycle__year", "-version"],
            },
        ),
        migrations.AddField(
            model_name="followup",
            name="publication",
            field=models.ForeignKey(
                help_text="The latest.",
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="assessments.publication",
            ),
        ),
        migrations.CreateModel(
            name="ReferenceSet",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("title", models.CharField(max_length=200)),
                (
                    "status",
                    models.CharField(
                        choices=[
                            ("draft", "Draft"),
                            ("proposed", "Proposed"),
                            ("adopted", "Adopted"),
                        ],
                        default="draft",
                        max_length=10,
                    ),
                ),
                ("printed", models.JSONField(help_text="The values as assessments use them.")),
                (
                    "year",
                    models.PositiveSmallIntegerField(
                        blank=True,
                        help_text="In which it was calculated, unless entered as given.",
                        null=True,
                    ),
                ),
                (
                    "working",
                    models.JSONField(
                        blank=True, help_text="The calculation, with estimates.", null=True
                    ),
                ),
                (
                    "figures",
                    models.JSONField(
                        blank=True, help_text="What it was calculated from.", null=True
                    ),
                ),
                (
                    "read_at",
                    models.DateTimeField(blank=True, help_text="When those were read.", null=True),
                ),
                ("legal_act", models.CharField(blank=True, max_length=200)),
                ("first_year", models.PositiveSmallIntegerField(blank=True, null=True)),
                (
                    "adopted_at",
                    models.DateTimeField(
                        blank=True, help_text="When that was recorded.", null=True
                    ),
                ),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                (
                    "amends",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="amendments",
                        to="assessments.referenceset",
                    ),
                ),
                (
                    "created_by",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "ordering": ["-id"],
                "base_manager_name": "objects",
            },
        ),
        migrations.CreateModel(
            name="Estimate",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "indicator",
                    models.CharField(
                        choices=[
                            ("1.1", "Passengers, per passenger train-km"),
                            ("1.2", "Passengers, per passenger-km"),
                            ("2", "Employees, per train-km"),
                            ("3.1", "Level crossing users, per train-km"),
                            ("3.2", "Level crossing users, per train passing a crossing"),
                            ("4", "Others, per train-km"),
                            ("5", "Unauthorised persons, per train-km"),
                            ("6", "Society as a whole, per train-km"),
                        ],
                        max_length=3,
                    ),
                ),
                ("per_billion", datasets.models.fields.ExactField()),
                ("reason", models.TextField()),
                (
                    "consultation",
                    models.TextField(help_text="How and when the state was consulted."),
                ),
                (
                    "borrowed_from",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="datasets.memberstate",
                    ),
                ),
                (
                    "state",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="datasets.memberstate",
                    ),
                ),
                (
                    "reference_set",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="estimates",
                        to="assessments.referenceset",
                    ),
                ),
            ],
        ),
        migrations.AddField(
            model_name="cycle",
            name="reference_set",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT,
                related_name="cycles",
                to="assessments.referenceset",
            ),
        ),
        migrations.CreateModel(
            name="RequestAnswer",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("comment", models.TextField(blank=True)),
                ("answered_at", models.DateTimeField(auto_now_add=True)),
                (
                    "answered_by",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "attachments",
                    models.ManyToManyField(blank=True, related_name="+", to="datasets.storedfile"),
                ),
                (
                    "base",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="datasets.worstaccident",
                    ),
                ),
                (
                    "recent",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="datasets.worstaccident",
                    ),
                ),
                (
                    "request",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="answers",
                        to="assessments.accidentrequest",
                    ),
                ),
            ],
            options={
                "verbose_name": "answer",
                "ordering": ["id"],
            },
        ),
        migrations.AddField(
            model_name="accidentrequest",
            name="answer",
            field=models.OneToOneField(
                blank=True,
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="assessments.requestanswer",
            ),
        ),
        migrations.CreateModel(
            name="Run",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("number", models.PositiveIntegerField()),
                ("method_version", models.PositiveSmallIntegerField()),
                ("sha256", models.CharField(help_text="Of the input document.", max_length=64)),
                ("input_document", models.JSONField()),
                ("result_document", models.JSONField()),
                (
                    "mark_document",
                    models.JSONField(help_text="The bare verdicts, for lists of many runs."),
                ),
                ("read_at", models.DateTimeField(help_text="When its inputs were read.")),
                (
                    "cycle",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="runs",
                        to="assessments.cycle",
                    ),
                ),
                (
                    "reference_set",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="runs",
                        to="assessments.referenceset",
                    ),
                ),
                (
                    "started_by",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "ordering": ["cycle_id", "number"],
                "base_manager_name": "objects",
            },
        ),
        migrations.CreateModel(
            name="ReportFile",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "format",
                    models.CharField(
                        choices=[
                            ("pdf", "Report (PDF)"),
                            ("docx", "Report (Word)"),
                            ("xlsx", "Audit workbook (Excel)"),
                        ],
                        max_length=4,
                    ),
                ),
                ("name", models.CharField(max_length=100)),
                ("size", models.PositiveIntegerField()),
                ("sha256", models.CharField(max_length=64)),
                ("content", models.BinaryField()),
                ("made_at", models.DateTimeField(auto_now_add=True)),
                (
                    "draft",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="files",
                        to="assessments.draft",
                    ),
                ),
                (
                    "publication",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="files",
                        to="assessments.publication",
                    ),
                ),
                (
                    "run",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="files",
                        to="assessments.run",
                    ),
                ),
            ],
            options={
                "ordering": ["id"],
            },
        ),
        migrations.AddField(
            model_name="publication",
            name="run",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT,
                related_name="publications",
                to="assessments.run",
            ),
        ),
        migrations.AddField(
            model_name="draft",
            name="run",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT,
                related_name="drafts",
                to="assessments.run",
            ),
        ),
        migrations.CreateModel(
            name="Comment",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("from_nsa", models.BooleanField()),
                ("text", models.TextField()),
                ("written_at", models.DateTimeField(auto_now_add=True)),
                (
                    "author",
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
                        related_name="+",
                        to="datasets.memberstate",
                    ),
                ),
                (
                    "cycle",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="comments",
                        to="assessments.cycle",
                    ),
                ),
                (
                    "run",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="assessments.run",
                    ),
                ),
            ],
            options={
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="Sharing",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("due_on", models.DateField(help_text="Until when comments are invited.")),
                ("note", models.TextField(blank=True)),
                ("shared_at", models.DateTimeField(auto_now_add=True)),
                (
                    "run",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="sharing",
                        to="assessments.run",
                    ),
                ),
            ],
            options={
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="StoredOutlook",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("document", models.JSONField()),
                ("made_at", models.DateTimeField(auto_now_add=True)),
                ("year", models.PositiveSmallIntegerField(help_text="Of the assessment.")),
                ("number", models.PositiveIntegerField()),
                ("basis", models.TextField(help_text="Which reference set it took, and why.")),
                (
                    "on_a_draft",
                    models.BooleanField(help_text="Its set was a draft, which NSAs cannot read."),
                ),
                (
                    "fingerprint",
                    models.CharField(help_text="Of all that it depends on.", max_length=64),
                ),
                (
                    "made_by",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "verbose_name": "outlook",
                "ordering": ["year", "number"],
            },
        ),
        migrations.CreateModel(
            name="StoredStrength",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("document", models.JSONField()),
                ("made_at", models.DateTimeField(auto_now_add=True)),
                (
                    "made_by",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "run",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="strength",
                        to="assessments.run",
                    ),
                ),
            ],
            options={
                "verbose_name": "simulation",
            },
        ),
        migrations.CreateModel(
            name="TimetableStep",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "indicator",
                    models.CharField(
                        choices=[
                            ("1.1", "Passengers, per passenger train-km"),
                            ("1.2", "Passengers, per passenger-km"),
                            ("2", "Employees, per train-km"),
                            ("3.1", "Level crossing users, per train-km"),
                            ("3.2", "Level crossing users, per train passing a crossing"),
                            ("4", "Others, per train-km"),
                            ("5", "Unauthorised persons, per train-km"),
                            ("6", "Society as a whole, per train-km"),
                        ],
                        max_length=3,
                    ),
                ),
                (
                    "year",
                    models.PositiveSmallIntegerField(
                        help_text="Of the assessment in which it applies."
                    ),
                ),
                ("per_billion", datasets.models.fields.ExactField()),
                (
                    "reference_set",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="timetable",
                        to="assessments.referenceset",
                    ),
                ),
                (
                    "state",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="datasets.memberstate",
                    ),
                ),
            ],
            options={
                "ordering": ["state_id", "indicator", "year"],
            },
        ),
        migrations.CreateModel(
            name="WhatIf",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("document", models.JSONField()),
                ("made_at", models.DateTimeField(auto_now_add=True)),
                ("title", models.TextField(help_text="What it changes.")),
                ("fingerprint", models.CharField(max_length=64, unique=True)),
                (
                    "baseline_document",
                    models.JSONField(help_text="What each year is compared with."),
                ),
                ("compared", models.PositiveIntegerField(help_text="The number of verdicts.")),
                ("changed", models.PositiveIntegerField()),
                (
                    "made_by",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "verbose_name": "scenario",
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="EarlierRecord",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("year", models.PositiveSmallIntegerField()),
                (
                    "category",
                    models.CharField(
                        choices=[
                            ("passengers", "Passengers"),
                            ("employees", "Employees"),
                            ("crossing_users", "Level crossing users"),
                            ("others", "Others"),
                            ("unauthorised", "Unauthorised persons"),
                            ("society", "Society as a whole"),
                        ],
                        max_length=20,
                    ),
                ),
                (
                    "outcome",
                    models.CharField(
                        choices=[
                            ("passed", "Passed"),
                            ("failed", "Failed"),
                            ("unknown", "Unknown"),
                        ],
                        max_length=10,
                    ),
                ),
                ("source", models.TextField(help_text="Where the outcome can be looked up.")),
                ("recorded_at", models.DateTimeField(auto_now_add=True)),
                (
                    "recorded_by",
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
                        related_name="+",
                        to="datasets.memberstate",
                    ),
                ),
            ],
            options={
                "ordering": ["id"],
                "constraints": [
                    models.CheckConstraint(
                        condition=models.Q(
                            (
                                "category__in",
                                [
                                    "passengers",
                                    "employees",
                                    "crossing_users",
                                    "others",
                                    "unauthorised",
                                    "society",
                                ],
                            )
                        ),
                        name="record_category_is_known",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("outcome__in", ["passed", "failed", "unknown"])),
                        name="record_outcome_is_known",
                    ),
                ],
            },
        ),
        migrations.AddConstraint(
            model_name="followup",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    ("status__in", ["owed", "filed", "opinion_asked", "opinion_given", "lifted"])
                ),
                name="follow_up_status_is_known",
            ),
        ),
        migrations.AddConstraint(
            model_name="followup",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    ("verdict__in", ["probable_deterioration", "possible_deterioration"])
                ),
                name="follow_up_is_of_a_deterioration",
            ),
        ),
        migrations.AddConstraint(
            model_name="followup",
            constraint=models.UniqueConstraint(
                fields=("cycle", "state", "category"), name="follow_up_once_per_verdict"
            ),
        ),
        migrations.AddConstraint(
            model_name="referenceset",
            constraint=models.CheckConstraint(
                condition=models.Q(("status__in", ["draft", "proposed", "adopted"])),
                name="set_status_is_known",
            ),
        ),
        migrations.AddConstraint(
            model_name="referenceset",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    models.Q(("status", "adopted"), _negated=True),
                    models.Q(
                        models.Q(("legal_act", ""), _negated=True), ("first_year__isnull", False)
                    ),
                    _connector="OR",
                ),
                name="set_adopted_by_an_act_from_a_year",
            ),
        ),
        migrations.AddConstraint(
            model_name="estimate",
            constraint=models.CheckConstraint(
                condition=models.Q(("per_billion__startswith", "-"), _negated=True),
                name="estimate_is_not_negative",
            ),
        ),
        migrations.AddConstraint(
            model_name="estimate",
            constraint=models.UniqueConstraint(
                fields=("reference_set", "state", "indicator"), name="estimate_once_per_value"
            ),
        ),
        migrations.AddConstraint(
            model_name="cycle",
            constraint=models.CheckConstraint(
                condition=models.Q(("year__gte", 2010)), name="cycle_is_under_the_decision"
            ),
        ),
        migrations.AddConstraint(
            model_name="cycle",
            constraint=models.CheckConstraint(
                condition=models.Q(("confidence__gt", 0), ("confidence__lt", 1)),
                name="cycle_confidence_is_a_share",
            ),
        ),
        migrations.AddConstraint(
            model_name="accidentrequest",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    ("status__in", ["sent", "answered", "returned", "accepted", "closed"])
                ),
                name="request_status_is_known",
            ),
        ),
        migrations.AddConstraint(
            model_name="accidentrequest",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    (
                        "category__in",
                        [
                            "passengers",
                            "employees",
                            "crossing_users",
                            "others",
                            "unauthorised",
                            "society",
                        ],
                    )
                ),
                name="request_category_is_known",
            ),
        ),
        migrations.AddConstraint(
            model_name="accidentrequest",
            constraint=models.UniqueConstraint(
                fields=("cycle", "state", "category", "base_from", "base_to"),
                name="request_is_asked_once",
            ),
        ),
        migrations.AddConstraint(
            model_name="accidentrequest",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    ("answer__isnull", False), ("status__in", ["sent", "closed"]), _connector="OR"
                ),
                name="request_answered_has_an_answer",
            ),
        ),
        migrations.AddConstraint(
            model_name="run",
            constraint=models.UniqueConstraint(
                fields=("cycle", "number"), name="run_number_is_unique"
            ),
        ),
        migrations.AddConstraint(
            model_name="reportfile",
            constraint=models.CheckConstraint(
                condition=models.Q(("format__in", ["pdf", "docx", "xlsx"])),
                name="file_format_is_known",
            ),
        ),
        migrations.AddConstraint(
            model_name="reportfile",
            constraint=models.UniqueConstraint(
                condition=models.Q(("publication__isnull", False)),
                fields=("publication", "format"),
                name="file_once_per_publication",
            ),
        ),
        migrations.AddConstraint(
            model_name="publication",
            constraint=models.UniqueConstraint(
                fields=("cycle", "version"), name="publication_is_unique"
            ),
        ),
        migrations.AddConstraint(
            model_name="draft",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    ("status__in", ["proposed", "returned", "withdrawn", "approved", "published"])
                ),
                name="draft_status_is_known",
            ),
        ),
        migrations.AddConstraint(
            model_name="draft",
            constraint=models.UniqueConstraint(
                condition=models.Q(("status__in", ("proposed", "approved"))),
                fields=("cycle",),
                name="draft_one_under_way",
            ),
        ),
        migrations.AddConstraint(
            model_name="draft",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    models.Q(("status__in", ["approved", "published"]), _negated=True),
                    models.Q(
                        ("approved_by__isnull", False),
                        models.Q(("approved_by", models.F("proposed_by")), _negated=True),
                    ),
                    _connector="OR",
                ),
                name="draft_approved_by_a_second_person",
            ),
        ),
        migrations.AddConstraint(
            model_name="draft",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    ("version", 1), models.Q(("reason", ""), _negated=True), _connector="OR"
                ),
                name="draft_correction_has_a_reason",
            ),
        ),
        migrations.AddConstraint(
            model_name="storedoutlook",
            constraint=models.UniqueConstraint(
                fields=("year", "number"), name="outlook_number_is_unique"
            ),
        ),
        migrations.AddConstraint(
            model_name="timetablestep",
            constraint=models.CheckConstraint(
                condition=models.Q(("per_billion__startswith", "-"), _negated=True),
                name="timetable_is_not_negative",
            ),
        ),
        migrations.AddConstraint(
            model_name="timetablestep",
            constraint=models.UniqueConstraint(
                fields=("reference_set", "state", "indicator", "year"),
                name="timetable_once_per_year",
            ),
        ),
    ]
