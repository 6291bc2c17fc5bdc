"""The fictional railways of the demo, and what befalls them.

Time is counted in years before the open assessment, so the story is the same whatever the date:
16 is the first base year, and 2 the latest year reported. Only risks and events are set here.
Every verdict is left to the method.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field

from datasets.figures import AccidentType, Casualties, Category, Figure

DAMAGE_ONLY = None
"""Stands for the group of victims in an accident that hurt nobody."""


@dataclass(frozen=True, slots=True)
class Disaster:
    type: AccidentType
    casualties: Mapping[Category, Casualties]
    description: str


@dataclass(frozen=True, slots=True)
class Railway:
    code: str
    name: str
    million_train_km: float
    exposure: float
    """How open its tracks and crossings are to the public, where 1 is usual."""
    factors: Mapping[Category | None, Mapping[int, float]] = field(default_factory=dict)
    """By group of victims and years ago: how many times its usual rate of accidents it had."""
    disasters: Mapping[int, Disaster] = field(default_factory=dict)
    unreported: tuple[tuple[int, Figure], ...] = ()
    confidential: tuple[Figure, ...] = ()
    member: bool = True


_CROSSINGS_NEGLECTED = {8: 1.8, 7: 2.2, 6: 2.4, 5: 2.6, 4: 2.8, 3: 4.6, 2: 3.6}
_TRESPASS_RISING = {7: 1.6, 6: 2.2, 5: 2.4, 4: 2.6, 3: 2.8, 2: 4.0}
_TRACK_WORK_REFORMED = {16: 12, 15: 12, 14: 12, 13: 12, 12: 11, 11: 11, 10: 7, 9: 5, 8: 4, 7: 3}
_STORMS = {2: 6.0}

_COLLISION = Disaster(
    AccidentType.COLLISION,
    {Category.PASSENGERS: Casualties(31, 64), Category.EMPLOYEES: Casualties(1, 1)},
    "Simulated: two regional trains met head-on on a single line.",
)
_DERAILMENT = Disaster(
    AccidentType.DERAILMENT,
    {Category.PASSENGERS: Casualties(58, 97), Category.EMPLOYEES: Casualties(1, 2)},
    "Simulated: an express entered a curve at twice the permitted speed.",
)

RAILWAYS = (
    Railway(
        "QM",
        "Quelmark",
        112,
        1.3,
        factors={Category.CROSSING_USERS: _CROSSINGS_NEGLECTED, DAMAGE_ONLY: _STORMS},
        disasters={2: _COLLISION},
    ),
    Railway("QN", "Norvessia", 1020, 0.55),
    Railway("QO", "Orlavenia", 470, 0.6),
    Railway("QP", "Pendravia", 225, 2.6),
    Railway("QR", "Ruvenland", 335, 0.6),
    Railway("QS", "Selvoria", 185, 0.5, disasters={4: _DERAILMENT}),
    Railway("QT", "Tarvonia", 88, 3.2, factors={Category.UNAUTHORISED: _TRESPASS_RISING}),
    Railway("QU", "Ulmbravia", 152, 1.1),
    Railway("QV", "Vestrany", 146, 0.4),
    Railway("QW", "Wendrovia", 94, 0.7, confidential=(Figure.PASSENGER_KM,)),
    Railway("QZ", "Zelmoria", 141, 0.5),
    Railway("XA", "Ardovenia", 158, 1.2),
    Railway("XB", "Brelmany", 49, 3.0),
    Railway("XC", "Calvestria", 63, 0.5),
    Railway("XD", "Dremmark", 47, 0.6, unreported=((4, Figure.EMPLOYEES_INJURED),)),
    Railway("XE", "Estrovany", 37, 2.2),
    Railway("XF", "Fenmoria", 30, 2.8, factors={Category.EMPLOYEES: _TRACK_WORK_REFORMED}),
    Railway("XG", "Galdrany", 22, 2.7),
    Railway("XH", "Hestrovia", 19, 1.4, unreported=((2, Figure.OTHERS_INJURED),)),
    Railway("XJ", "Jorvenia", 17, 0.4),
    Railway("XL", "Lumbrevia", 16, 3.3),
    Railway("XM", "Mirvenland", 14, 3.1),
    Railway("XT", "Tolvessia", 12, 3.4),
    Railway("XV", "Valdrenia", 7, 2.9),
    Railway("XY", "Ysmarland", 8, 0.6),
    Railway("XZ", "Zandrevia", 48, 0.4, member=False),
)
