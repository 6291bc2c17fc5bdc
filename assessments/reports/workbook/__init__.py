"""Workbooks in which anyone can follow a calculation, change an input and see the effect.

Each formula is saved with the value that the method itself found, so a spreadsheet program that
recalculates it checks the method.
"""

from assessments.reports.workbook.assessment import render_xlsx
from assessments.reports.workbook.reference import render_reference_xlsx

__all__ = ["render_reference_xlsx", "render_xlsx"]
