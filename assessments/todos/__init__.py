"""What waits on each role, apart from the reporting of figures."""

from accounts.models import User
from accounts.roles import Role
from accounts.todo import Todo
from assessments.todos import administrator, approver, commission, nsa, officer

_OF_ROLE = {
    Role.OFFICER: officer.todos,
    Role.APPROVER: approver.todos,
    Role.NSA: nsa.todos,
    Role.COMMISSION: commission.todos,
    Role.ADMINISTRATOR: administrator.todos,
}


def todos(user: User) -> list[Todo]:
    return list(_OF_ROLE[Role(user.role)](user))
