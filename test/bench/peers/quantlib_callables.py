"""Option-adjusted spreads from QuantLib's Hull-White tree. Takes bonds as JSON; gives spreads and the time.

The bonds and the engine are built before the clock starts. The first few are also solved on a fine tree.
"""

import json
import sys
import time

import QuantLib as ql

given = json.load(sys.stdin)
today = ql.DateParser.parseISO(given["settlement"])
ql.Settings.instance().evaluationDate = today
years = ql.Actual365Fixed()
rates = ql.YieldTermStructureHandle(ql.FlatForward(today, given["rate"], years))
model = ql.HullWhite(rates, 0.03, 0.01)


def callable_bond(terms, steps):
    maturity = ql.DateParser.parseISO(terms["maturity"])
    first_call = ql.DateParser.parseISO(terms["callDate"])
    issue = maturity - ql.Period(40, ql.Years)
    schedule = ql.Schedule(
        issue, maturity, ql.Period(ql.Semiannual), ql.NullCalendar(),
        ql.Unadjusted, ql.Unadjusted, ql.DateGeneration.Backward, False,
    )
    calls = ql.CallabilitySchedule()
    for day in schedule:
        if first_call <= day < maturity:
            price = ql.BondPrice(terms["callPrice"], ql.BondPrice.Clean)
            calls.append(ql.Callability(price, ql.Callability.Call, day))
    bond = ql.CallableFixedRateBond(
        0, 100, schedule, [terms["coupon"] / 100], ql.Thirty360(ql.Thirty360.BondBasis),
        ql.Unadjusted, 100, issue, calls,
    )
    bond.setPricingEngine(ql.TreeCallableFixedRateBondEngine(model, steps))
    return bond


def spreads(bonds):
    return [
        bond.OAS(terms["price"], rates, years, ql.Continuous, ql.Annual, today, 1e-7)
        for bond, terms in zip(bonds, given["bonds"])
    ]


coarse = [callable_bond(terms, 40) for terms in given["bonds"]]
start = time.perf_counter()
found = spreads(coarse)
seconds = time.perf_counter() - start
fine = spreads([callable_bond(terms, given["fineSteps"]) for terms in given["bonds"][: given["checked"]]])
json.dump({"version": ql.__version__, "seconds": seconds, "spreads": found, "fine": fine}, sys.stdout)
