"""Thirty fictional states, and files of their figures. QM and QN are those of the story."""

STATES = [*(f"Q{c}" for c in "MNOPQRSTUVWXYZ"), *(f"X{c}" for c in "ABCDEFGHJLMNOPQR")]

USUAL = {
    "employees_killed": 20,
    "employees_seriously_injured": 0,
    "passengers_killed": 5,
    "passengers_seriously_injured": 0,
    "accidents": 100,
    "train_km": 10**9,
    "passenger_train_km": 10**9,
    "passenger_km": 10**11,
}


def figures_csv(states, years, **figures):
    values = USUAL | figures
    rows = [[state, year, *values.values()] for state in states for year in years]
    return "".join(",".join(map(str, row)) + "\n" for row in [["state", "year", *values], *rows])
