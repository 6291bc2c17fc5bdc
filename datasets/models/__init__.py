from datasets.models.member_state import MemberState
from datasets.models.stored_file import StoredFile
from datasets.models.worst_accident import WorstAccident
from datasets.models.yearly_report import ReportedFigure, YearlyReport

__all__ = ["MemberState", "ReportedFigure", "StoredFile", "WorstAccident", "YearlyReport"]
