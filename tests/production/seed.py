"""Fills an installation for the tests of faults, and prints everybody's cookies as JSON.

The story's cycle of 2018 is approved but not published. That of 2019 has not been run.
"""

import json
from unittest.mock import patch

from django.contrib.auth.hashers import make_password
from django.utils.crypto import get_random_string

from accounts.database import bring_up_to_date
from accounts.models import Mail, User
from accounts.roles import Role
from assessments.actions.cycles import open_cycle
from datasets.models import MemberState
from tests.assessments.story import Story
from tests.fixtures.cast import client_of
from tests.jobs import work_off
from tests.production.figures import STATES
from tests.production.visitor import PASSWORD


def seed():
    bring_up_to_date()
    MemberState.objects.bulk_create(
        MemberState(code=code, name=f"State {code}", member_from=1958) for code in STATES
    )
    posts = {
        "officer": {"role": Role.OFFICER},
        "approver": {"role": Role.APPROVER},
        "deputy": {"role": Role.APPROVER},
        **{code: {"role": Role.NSA, "state": code} for code in STATES},
    }
    password = make_password(PASSWORD)
    people = {
        name: User.objects.create(email=f"{name.lower()}@example.org", password=password, **post)
        for name, post in posts.items()
    }
    story = Story(people["officer"], people["approver"])
    with patch("assessments.tasks.cycles.render", return_value=b"A draft that nobody opens."):
        story.approve()
        work_off()
    Mail.objects.all().delete()
    covered = story.cycle.covered.all()
    open_cycle(actor=story.officer, year=2019, reference_set=story.reference_set, covered=covered)
    print(json.dumps({name: _cookies(user) for name, user in people.items()}))


def _cookies(user):
    session = client_of(user).cookies["sessionid"].value
    return {"sessionid": session, "csrftoken": get_random_string(32)}
