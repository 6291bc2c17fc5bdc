from assessments.models.accident_request import AccidentRequest, RequestAnswer
from assessments.models.consultation import Comment, Sharing
from assessments.models.cycle import Cycle
from assessments.models.draft import Draft
from assessments.models.earlier_record import EarlierRecord
from assessments.models.follow_up import FollowUp, FollowUpEntry
from assessments.models.foresight import StoredOutlook, StoredStrength, WhatIf
from assessments.models.publication import Publication, ReportFile
from assessments.models.reference_set import Estimate, ReferenceSet, TimetableStep
from assessments.models.run import Run

__all__ = [
    "AccidentRequest",
    "Comment",
    "Cycle",
    "Draft",
    "EarlierRecord",
    "Estimate",
    "FollowUp",
    "FollowUpEntry",
    "Publication",
    "ReferenceSet",
    "ReportFile",
    "RequestAnswer",
    "Run",
    "Sharing",
    "StoredOutlook",
    "StoredStrength",
    "TimetableStep",
    "WhatIf",
]
