"""What each figure counts (Articles 2 and 3, and Annex I to Directive 2016/798)."""

from datasets.figures import Category, Figure

WHAT_COUNTS = (
    "Count significant accidents only. One is significant if a moving rail vehicle is involved "
    "and someone is killed or seriously injured, the damage reaches EUR 150 000, or a main line "
    "is closed for six hours.",
    "Killed means that the person died within 30 days. Seriously injured means more than "
    "24 hours in hospital.",
    "Leave out suicides and attempted suicides.",
    "Leave out metros, trams and light rail, separate local networks, private lines that carry "
    "only their owner’s freight, heritage railways, and heritage vehicles on the national network.",
)

PERSONS = {
    Category.PASSENGERS: "People who travel by train, other than its crew",
    Category.EMPLOYEES: "Railway staff and contractors at work",
    Category.CROSSING_USERS: "People who cross the line at a level crossing, by any means",
    Category.OTHERS: "People in none of the other four groups, at a platform or not",
    Category.UNAUTHORISED: "Trespassers: people where it is forbidden, other than crossing users",
    Category.SOCIETY: "All five groups together, and victims whose group is not known",
}

DEFINITIONS: dict[Figure, str] = {
    **{
        figure: f"{persons}. {harm}."
        for category, persons in PERSONS.items()
        for figure, harm in (
            (category.killed, "Died within 30 days"),
            (category.seriously_injured, "More than 24 hours in hospital"),
        )
    },
    Figure.ACCIDENTS: "All significant accidents, the two kinds that follow included.",
    Figure.CROSSING_ACCIDENTS: "Significant accidents at a level crossing that involve its users.",
    Figure.ROLLING_STOCK_ACCIDENTS: (
        "Significant accidents in which a moving rail vehicle hits a person, or a person falls "
        "from one."
    ),
    Figure.TRAIN_KM: "Kilometres run by all trains, on national territory only.",
    Figure.PASSENGER_TRAIN_KM: "The part of train-km that passenger trains ran.",
    Figure.PASSENGER_KM: "Kilometres travelled by all passengers, on national territory only.",
    Figure.TRACK_KM: "The length of the network, with every track of a line counted.",
    Figure.LEVEL_CROSSINGS: "The number of level crossings on the network.",
}
