"""A Nelson-Siegel curve for governments and for each letter grade (AAA with AA), in QuantLib.

Takes bonds as JSON. Gives the time to fit every curve or, with "heldOut", the price errors of every
fifth corporate left out in turn.
"""

import json
import sys
import time

import QuantLib as ql

FOLDS = 5
ACCURACY = 1e-10
MOST_EVALUATIONS = 10000
# Without this start QuantLib is several times slower, which would flatter the comparison.
START = (0.05, -0.01, 0.0, 0.5)


def date_of(text):
    return ql.DateParser.parseISO(text)


def grade_of(quote):
    grade = quote["rating"].rstrip("+-")
    return "AA" if grade == "AAA" else grade


def bond_of(quote):
    period = ql.Period(12 // quote["frequency"], ql.Months)
    schedule = ql.Schedule(
        date_of(quote["settlement"]) - period,
        date_of(quote["maturity"]),
        period,
        ql.NullCalendar(),
        ql.Unadjusted,
        ql.Unadjusted,
        ql.DateGeneration.Backward,
        True,
    )
    day_count = ql.ActualActual(ql.ActualActual.ISMA)
    return ql.FixedRateBond(0, 100.0, schedule, [quote["coupon"] / 100], day_count)


def fit_curves(quotes, settlement):
    curves = {}
    for grade in {grade_of(quote) for quote in quotes}:
        helpers = [
            ql.BondHelper(ql.QuoteHandle(ql.SimpleQuote(quote["price"])), bond_of(quote))
            for quote in quotes
            if grade_of(quote) == grade
        ]
        curve = ql.FittedBondDiscountCurve(
            settlement,
            helpers,
            ql.Actual365Fixed(),
            ql.NelsonSiegelFitting(),
            ACCURACY,
            MOST_EVALUATIONS,
            ql.Array(START),
        )
        curve.enableExtrapolation()
        curve.discount(1.0)  # The fit is lazy.
        curves[grade] = curve
    return curves


def held_out_errors(quotes, settlement):
    corporates = [quote for quote in quotes if quote["rating"] != "GOV"]
    errors = []
    for fold in range(FOLDS):
        kept = [quote for i, quote in enumerate(corporates) if i % FOLDS != fold]
        curves = fit_curves(kept, settlement)
        for quote in corporates[fold::FOLDS]:
            price = ql.BondFunctions.cleanPrice(bond_of(quote), curves[grade_of(quote)], settlement)
            errors.append(price - quote["price"])
    return errors


given = json.load(sys.stdin)
day = date_of(given["bonds"][0]["settlement"])
ql.Settings.instance().evaluationDate = day
start = time.perf_counter()
if given.get("heldOut"):
    answer = {"errors": held_out_errors(given["bonds"], day)}
else:
    fit_curves(given["bonds"], day)
    answer = {"seconds": time.perf_counter() - start}
json.dump({"version": ql.__version__, **answer}, sys.stdout)
