"""Option-adjusted spreads from QuantLib's Hull-White tree. Takes bonds as JSON; gives spreads and the time.

The bonds and the engine are built before the clock starts. The first few are also solved on a fine tree.
With the task "price", it prices each bond once instead: on the tree, or by discounting if it has no call.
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


def bond_of(terms, steps):
    maturity = ql.DateParser.parseISO(terms["maturity"])
    issue = maturity - ql.Period(maturity.year() - today.year() + 1, ql.Years)
    schedule = ql.Schedule(
        issue, maturity, ql.Period(ql.Semiannual), ql.NullCalendar(),
        ql.Unadjusted, ql.Unadjusted, ql.DateGeneration.Backward, False,
    )
    coupons, day_count = [terms["coupon"] / 100], ql.Thirty360(ql.Thirty360.BondBasis)
    if "callDate" not in terms:
        bond = ql.FixedRateBond(0, 100, schedule, coupons, day_count, ql.Unadjusted)
        bond.setPricingEngine(ql.DiscountingBondEngine(rates))
        return bond
    first_call = ql.DateParser.parseISO(terms["callDate"])
    calls = ql.CallabilitySchedule()
    for day in schedule:
        if first_call <= day < maturity:
            price = ql.BondPrice(terms["callPrice"], ql.BondPrice.Clean)
            calls.append(ql.Callability(price, ql.Callability.Call, day))
    bond = ql.CallableFixedRateBond(0, 100, schedule, coupons, day_count, ql.Unadjusted, 100, issue, calls)
    bond.setPricingEngine(ql.TreeCallableFixedRateBondEngine(model, steps))
    return bond


def spreads(bonds):
    return [
        bond.OAS(terms["price"], rates, years, ql.Continuous, ql.Annual, today, 1e-7)
        for bond, terms in zip(bonds, given["bonds"])
    ]


coarse = [bond_of(terms, 40) for terms in given["bonds"]]
start = time.perf_counter()
found = [bond.cleanPrice() for bond in coarse] if given.get("task") == "price" else spreads(coarse)
seconds = time.perf_counter() - start
fine = spreads([bond_of(terms, given["fineSteps"]) for terms in given["bonds"][: given.get("checked", 0)]])
json.dump({"version": ql.__version__, "seconds": seconds, "spreads": found, "fine": fine}, sys.stdout)
