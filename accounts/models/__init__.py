from accounts.models.audit_event import AuditEvent
from accounts.models.job import Job
from accounts.models.mail import Mail
from accounts.models.user import User

__all__ = ["AuditEvent", "Job", "Mail", "User"]
