"""The choices that railcst makes where the Decision is silent or unclear.

Every report prints them, and a test holds docs/method.md to the same words.
"""

from typing import NamedTuple

DISCLAIMER = (
    "These readings are railcst’s own. They are not a statement of the practice of the "
    "European Union Agency for Railways."
)


class Reading(NamedTuple):
    point: str
    title: str
    text: str


READINGS = (
    Reading(
        "1.1.2",
        "Two sources",
        "Eurostat’s figure prevails only for the first reference set, of 2009. Otherwise the "
        "NSA’s prevails, and Eurostat’s fills gaps.",
    ),
    Reading(
        "Appendix 1",
        "Society",
        "Society’s casualties are the reported totals, and the sum of the five groups only where "
        "no total was reported. A total can exceed that sum, as some victims are not classified.",
    ),
    Reading(
        "2.3.1, 3.3.1",
        "Zeros and gaps in an average",
        "If every observation is zero, so is the average, although the formula divides by zero. "
        "If one observation is missing, there is no average.",
    ),
    Reading(
        "2.3.1",
        "Year of a reference set",
        "The Decision names only 2009 and 2011. railcst calculates a set for any year, for "
        "proposals and what-ifs.",
    ),
    Reading(
        "2.1.1(d)",
        "Estimates",
        "The Decision has the Agency set an NRV where more than two observations are zero. railcst "
        "also accepts an estimate where an observation is missing, but never in place of a value "
        "that can be calculated.",
    ),
    Reading(
        "2.2.2",
        "The European pool",
        "For each indicator, the pool is the states that are members on 1 January of the year and "
        "have no missing observation. Those left out are listed. A CST is provisional while a "
        "member with figures lacks its NRV, or no member can be pooled.",
    ),
    Reading(
        "3.1.1(b)",
        "An NRV above the CST",
        "The Decision leaves such a state to an impact assessment and its timetable. railcst puts "
        "it through the same steps, against the yearly limit recorded from that timetable, or "
        "else against the CST.",
    ),
    Reading(
        "3.1.5",
        "Not assessable",
        "The Decision has three verdicts and assumes complete figures. railcst adds “not "
        "assessable” for when no verdict can be told, and assesses a category on one NRV where "
        "the second was never set.",
    ),
    Reading(
        "3.1.5, Article 5",
        "Who is assessed",
        "A state outside the Union that has adopted values gets verdicts but owes nothing under "
        "Article 5. A member with no value in the set is listed as not assessed.",
    ),
    Reading(
        "3.2.3",
        "No eligible years",
        "If every year of the window is a base year, no accident can be excluded, and an MWA "
        "above the tolerance fails step 2.",
    ),
    Reading(
        "3.2.3",
        "Waiting for the accident",
        "Until the NSA has named the worst accident of both the eligible years and the base "
        "years, step 2 counts as failed and the result is marked as awaiting an accident. The "
        "same holds if the recent accident has more casualties than were reported for its year. "
        "Closing an unanswered request lifts the mark and excludes nothing. An answer speaks only "
        "for the assessment, category and years that were asked about.",
    ),
    Reading(
        "3.2.3",
        "The worst accident",
        "Accidents are ranked by their FWSI in the category assessed, which for society means all "
        "victims. Of two equal ones, the later counts.",
    ),
    Reading(
        "3.2.4",
        "Three years",
        "Step 3 looks at the two assessments before this one, from 2010 on, for the same "
        "category. Each outcome comes from that year’s published assessment, else from an "
        "officer’s record, else from a recalculation with the run’s figures, values and accidents, "
        "in which a year still awaiting its accident counts as failed. One earlier failure fails "
        "step 3. With no known failure and an unknown year, step 3 is unknown.",
    ),
    Reading(
        "3.2.5",
        "The Poisson bound",
        "The Decision gives no formula. The expected count is the accident rate per train-km of "
        "the window’s earlier years, times the latest year’s train-km. The bound is the smallest "
        "count that a Poisson variable of that mean stays within at the confidence level, 95% by "
        "default. An excluded accident still counts. A gap in any year leaves step 4 unknown.",
    ),
    Reading(
        "Appendix 2",
        "From steps 3 and 4 to the verdict",
        "Both passed is acceptable, one failed is possible deterioration, and both failed is "
        "probable deterioration. One failed and one unknown is at least possible deterioration; "
        "one unknown and none failed is not assessable. This stands for the Decision’s flowchart "
        "and has not been checked against the Official Journal.",
    ),
)
