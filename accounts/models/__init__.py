from accounts.models.api_token import ApiToken
from accounts.models.audit_event import AuditEvent
from accounts.models.invitation import Invitation
from accounts.models.job import Job
from accounts.models.mail import Mail
from accounts.models.user import User

__all__ = ["ApiToken", "AuditEvent", "Invitation", "Job", "Mail", "User"]
