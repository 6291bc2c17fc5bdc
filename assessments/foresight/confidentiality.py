"""Copies for the public, without the values that reveal a confidential traffic figure.

The FWSI of a limit gives the traffic at once, and the headroom, step 4's count and the rate ratio
give it nearly. So do simulated shares, to anyone who repeats the trials. Limits, outcomes and
verdicts stay, as in a published assessment.
"""

from dataclasses import replace

from assessments.foresight.results import CaseOutlook, Outlook, Strength, Strengths


def public_outlook(outlook: Outlook) -> Outlook:
    return replace(outlook, results=tuple(_outlook(each) for each in outlook.results))


def public_strengths(strengths: Strengths) -> Strengths:
    return replace(strengths, results=tuple(public_strength(each) for each in strengths.results))


def _outlook(case: CaseOutlook) -> CaseOutlook:
    if case.accidents_confidential:
        case = replace(case, step_4_fails_at=None, chances=None, withheld=True)
    if not case.confidential:
        return case
    return replace(
        case,
        indicators=tuple(replace(each, risk_per_fwsi=None, earlier=()) for each in case.indicators),
        headroom_fwsi=None,
        passes_up_to=None,
        usual_fwsi=None,
        chances=None,
        withheld=True,
    )


def public_strength(strength: Strength) -> Strength:
    if not strength.confidential:
        return strength
    ratio = None if strength.accidents_confidential else strength.rate_ratio
    return replace(strength, rates=None, rate_ratio=ratio, withheld=True)
