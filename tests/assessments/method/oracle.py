"""The method a second time, naively and sharing no code with the engine, to check it against.

figures     {(state, year, column): Fraction}
reference   {(state, indicator): (per billion, first base year, last base year)}
accidents   [(state, category, date, killed, seriously injured)]
"""

from decimal import Decimal, localcontext
from fractions import Fraction

GROUPS = ["passengers", "employees", "crossing_users", "others", "unauthorised"]
CATEGORY = {
    "1.1": "passengers",
    "1.2": "passengers",
    "2": "employees",
    "3.1": "crossing_users",
    "3.2": "crossing_users",
    "4": "others",
    "5": "unauthorised",
    "6": "society",
}
SCALING = {
    "1.1": ["passenger_train_km"],
    "1.2": ["passenger_km"],
    "3.2": ["train_km", "level_crossings", "track_km"],
}
COUNTED = {"crossing_users": "crossing_accidents", "unauthorised": "rolling_stock_accidents"}


def window(year):
    return list(range(year - (5 if year < 2012 else 6), year - 1))


def base_years(year):
    return list(range(year - (5 if year < 2011 else 7), year - 1))


def victims(figures, state, year, category, harm):
    if category != "society":
        return figures.get((state, year, f"{category}_{harm}"))
    parts = [figures.get((state, year, f"{group}_{harm}")) for group in GROUPS]
    return figures.get((state, year, f"total_{harm}"), None if None in parts else sum(parts))


def observation(figures, states, year, indicator, less=0):
    rows = []
    for state in states:
        killed = victims(figures, state, year, CATEGORY[indicator], "killed")
        injured = victims(figures, state, year, CATEGORY[indicator], "seriously_injured")
        scaling = [figures.get((state, year, c)) for c in SCALING.get(indicator, ["train_km"])]
        if killed is None or injured is None or not all(scaling):
            return None
        rows.append([killed, injured, *scaling])
    if not rows:
        return None
    killed, injured, base, *rest = (Fraction(sum(column)) for column in zip(*rows, strict=True))
    if rest:
        base = base * rest[0] / rest[1]
    return (killed + injured / 10 - less) / base * 10**9


def average(values):
    if None in values:
        return None
    mean = sum(values) / len(values)
    if mean == 0:
        return Fraction(0)
    weights = [1 / max(abs(value - mean), mean / 100) for value in values]
    return sum(w * value for w, value in zip(weights, values, strict=True)) / sum(weights)


def pooled(figures, members, indicator, years):
    """The pool, and its observation of each year."""
    pool = [
        state
        for state in members
        if all(observation(figures, [state], year, indicator) is not None for year in years)
    ]
    return pool, [observation(figures, pool, year, indicator) for year in years]


def reference_set(figures, members, year):
    """{(state, indicator): (status, value)}, with the CSTs under EU."""
    found, years = {}, base_years(year)
    states = {state for state, _, _ in figures}
    for indicator in CATEGORY:
        for state in states:
            values = [observation(figures, [state], each, indicator) for each in years]
            if None in values:
                found[state, indicator] = ("missing_data", None)
            elif values.count(0) > 2:
                found[state, indicator] = ("needs_estimate", None)
            else:
                found[state, indicator] = ("calculated", average(values))
        nrvs = [found[state, indicator][1] for state in members if state in states]
        if known := [nrv for nrv in nrvs if nrv is not None]:
            european = average(pooled(figures, members, indicator, years)[1])
            status = "provisional" if None in nrvs else "calculated"
            found["EU", indicator] = (status, min(max(known), 10 * european))
    return found


def poisson_bound(mean, confidence="0.95"):
    with localcontext(prec=60):
        mean = Decimal(mean.numerator) / mean.denominator
        count = 0
        term = total = (-mean).exp()
        while total < Decimal(confidence):
            count += 1
            term = term * mean / count
            total += term
    return count


def step_4(figures, state, category, year):
    years = window(year)
    counts = [figures.get((state, each, COUNTED.get(category, "accidents"))) for each in years]
    train_km = [figures.get((state, each, "train_km")) for each in years]
    if None in counts or not all(train_km):
        return None
    expected = Fraction(sum(counts[:-1])) / sum(train_km[:-1]) * train_km[-1]
    bound = poisson_bound(expected)
    return counts[-1], expected, bound, counts[-1] <= bound


def steps_1_and_2(figures, reference, accidents, state, category, year):
    """The step that passed (1 or 2), "failed" or None; whether an accident is awaited; working."""
    years, rows = window(year), {}
    for indicator in CATEGORY:
        if CATEGORY[indicator] == category and (state, indicator) in reference:
            nrv, first, last = reference[state, indicator]
            limit = min(nrv, reference.get(("EU", indicator), [nrv])[0])
            values = [observation(figures, [state], each, indicator) for each in years]
            rows[indicator] = [limit, values[-1], average(values), None]
    if any(v is not None and v <= row[0] for row in rows.values() for v in row[1:3]):
        return 1, False, rows
    if any(row[2] is not None and row[2] <= row[0] * 6 / 5 for row in rows.values()):
        return 2, False, rows
    if not rows or any(row[2] is None for row in rows.values()):
        return None, False, rows
    eligible = [each for each in years if not first <= each <= last]
    own = [
        (killed + Fraction(injured, 10), day)
        for where, group, day, killed, injured in accidents
        if (where, group) == (state, category)
    ]
    recent = [accident for accident in own if accident[1].year in eligible]
    base = [accident for accident in own if first <= accident[1].year <= last]
    if not recent or not base or max(recent)[0] <= max(base)[0]:
        return "failed", bool(eligible) and not (recent and base), rows
    fwsi, day = max(recent)
    for indicator, row in rows.items():
        row[3] = average(
            [observation(figures, [state], y, indicator, fwsi * (y == day.year)) for y in years]
        )
    return 2 if any(row[3] <= row[0] * 6 / 5 for row in rows.values()) else "failed", False, rows


def verdict(figures, reference, accidents, state, category, year):
    """Verdict, deciding step, awaiting, each indicator's working, step 3, step 4."""
    case = (figures, reference, accidents, state, category)
    step, awaiting, rows = steps_1_and_2(*case, year)
    if step != "failed":
        return "acceptable" if step else "not_assessable", step, False, rows, None, None
    earlier = [steps_1_and_2(*case, each)[0] for each in (year - 2, year - 1) if each >= 2010]
    first_time = False if "failed" in earlier else None if None in earlier else True
    test = step_4(figures, state, category, year)
    passed = [first_time, test and test[3]]
    if False not in passed and None in passed:
        return "not_assessable", None, awaiting, rows, first_time, test
    name = ["acceptable", "possible_deterioration", "probable_deterioration"][passed.count(False)]
    return name, 4, awaiting, rows, first_time, test
