"""The inputs that hold for every state."""

from assessments.method.verdicts import Verdict
from assessments.reports.workbook.assessment.scope import Scope
from assessments.reports.workbook.formulas import numbered
from assessments.reports.workbook.tables import Column, Input, Kind, Table, span
from datasets.figures import Indicator

CONFIDENCE, TOLERANCE, VERDICTS = "confidence", "tolerance", "verdicts"

_RULE = "Verdict if step 3 is {} and step 4 is {}"


def settings_table(scope: Scope) -> Table:
    """A row for the confidence, the tolerance and each indicator's CST, and a block of verdicts."""
    table = Table(
        "Settings",
        "The tolerance, the confidence level, the CSTs and the table of verdicts",
        "CSTs are per billion. The table of verdicts is railcst’s reading of the flowchart in "
        "Appendix 2 of the Decision, and has not been checked against the Official Journal.",
        {"setting": Column("Setting", width=60), "value": Column("Value", Kind.PRINTED, 24)},
        frozen=0,
    )
    rules = scope.inputs.rules
    for key, label, share in (
        (TOLERANCE, "Range of tolerance in step 2", rules.tolerance),
        (CONFIDENCE, "Confidence level in step 4", rules.confidence),
    ):
        table.add(key, setting=label, value=Input(share, kind=Kind.SHARE))
    for indicator in Indicator:
        cst = Input(scope.assessor.limits.cst(indicator))
        table.add(indicator, setting=f"CST {numbered(indicator)}", value=cst)
    for rule in rules.verdicts:
        verdict = Input(rule.verdict.label, tuple(each.label for each in Verdict))
        table.add(VERDICTS, setting=_RULE.format(rule.step_3, rule.step_4), value=verdict)
    return table


def setting(settings: Table, key: str) -> str:
    """A share that has been emptied gives an error in every cell that needs it, never a zero."""
    cell = settings[key].value
    return f"IF(ISNUMBER({cell}),{cell},NA())"


def verdict_from(settings: Table, step_3: str, step_4: str) -> str:
    rule = _RULE.format(f'"&{step_3}&"', f'"&{step_4}&"')
    return f'VLOOKUP("{rule}",{span(settings.block(VERDICTS), "setting", "value")},2,FALSE)'
