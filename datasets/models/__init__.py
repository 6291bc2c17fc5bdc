from datasets.models.alias import Alias
from datasets.models.draft import Draft
from datasets.models.member_state import MemberState
from datasets.models.stored_file import StoredFile
from datasets.models.upload import Upload
from datasets.models.worst_accident import WorstAccident
from datasets.models.yearly_report import ReportedFigure, YearlyReport

__all__ = [
    "Alias",
    "Draft",
    "MemberState",
    "ReportedFigure",
    "StoredFile",
    "Upload",
    "WorstAccident",
    "YearlyReport",
]
