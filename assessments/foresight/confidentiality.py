"""Copies for the public, without the values that reveal a confidential traffic figure.

The rate ratio gives the traffic nearly. So do simulated shares, to anyone who repeats the trials.
The outlook needs no such copy: only the Agency and the state itself read it.
"""

from dataclasses import replace

from assessments.foresight.results import Strength, Strengths


def public_strengths(strengths: Strengths) -> Strengths:
    return replace(strengths, results=tuple(public_strength(each) for each in strengths.results))


def public_strength(strength: Strength) -> Strength:
    if not strength.confidential:
        return strength
    ratio = None if strength.accidents_confidential else strength.rate_ratio
    return replace(strength, rates=None, rate_ratio=ratio, withheld=True)
