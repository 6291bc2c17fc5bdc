"""What a column can hold, besides a `Figure`."""

from datasets.figures import Figure, Labelled


class Part(Labelled):
    """The two parts in which “others” are reported since Directive 2016/798."""

    AT_PLATFORM_KILLED = "others_at_platform_killed", "Others at a platform killed"
    AT_PLATFORM_INJURED = (
        "others_at_platform_seriously_injured",
        "Others at a platform seriously injured",
    )
    ELSEWHERE_KILLED = "others_not_at_platform_killed", "Others not at a platform killed"
    ELSEWHERE_INJURED = (
        "others_not_at_platform_seriously_injured",
        "Others not at a platform seriously injured",
    )

    @property
    def whole(self) -> Figure:
        return Figure.OTHERS_KILLED if self.endswith("killed") else Figure.OTHERS_INJURED


class Field(Labelled):
    STATE = "state", "State"
    YEAR = "year", "Year"
    CONFIDENTIAL = "confidential", "Which figures are confidential"
    FIGURE = "figure", "Name of the figure in each row"
    CODE = "code", "Code of the figure in each row"
    VALUE = "value", "Value of the figure in each row"
    UNIT = "unit", "Unit of the figure in each row"
    INDICATOR = "indicator", "Reference value: indicator"
    PER_BILLION = "per_billion", "Reference value: per billion"
    BASE_FROM = "base_from", "Reference value: first base year"
    BASE_TO = "base_to", "Reference value: last base year"
    BASE_YEARS = "base_years", "Reference value: base years, as in 2004–2009"
    STATUS = "status", "Reference value: status"
    CATEGORY = "category", "Accident: risk category"
    DATE = "date", "Accident: date"
    KILLED = "killed", "Accident: killed"
    INJURED = "seriously_injured", "Accident: seriously injured"
    PLACE = "place", "Accident: place"
    TYPE = "type", "Accident: type"
    DESCRIPTION = "description", "Accident: description"


Measure = Figure | Part
Role = Figure | Part | Field

_FIRST = (Field.STATE, Field.YEAR)
ROLES: dict[str, Role] = {role.value: role for role in (*_FIRST, *Figure, *Part, *Field)}

COLUMNS = {code: role.label for code, role in ROLES.items()}
"""What a header can be mapped to, with its label."""
