"""Quoted spread to upfront with QuantLib's ISDA engine. Takes columns as JSON; gives upfronts and the time.

The rate curve, each maturity's schedule and the engine are built before the clock starts.
"""

import json
import sys
import time

import QuantLib as ql

NOTIONAL = 1e7

given = json.load(sys.stdin)
today = ql.DateParser.parseISO(given["tradeDate"])
ql.Settings.instance().evaluationDate = today
calendar = ql.WeekendsOnly()
settlement = calendar.advance(today, 3, ql.Days)
recovery = given["recovery"]

curve = ql.DiscountCurve(
    [ql.DateParser.parseISO(node["date"]) for node in given["rates"]],
    [node["discount"] for node in given["rates"]],
    ql.Actual365Fixed(),
)
rates = ql.YieldTermStructureHandle(curve)
hazard = ql.SimpleQuote(0.0)
flat = ql.FlatHazardRate(0, calendar, ql.QuoteHandle(hazard), ql.Actual365Fixed())
engine = ql.IsdaCdsEngine(ql.DefaultProbabilityTermStructureHandle(flat), recovery, rates)

schedules = {
    years: ql.Schedule(
        today,
        today + ql.Period(years, ql.Years),
        ql.Period(ql.Quarterly),
        calendar,
        ql.Following,
        ql.Unadjusted,
        ql.DateGeneration.CDS2015,
        False,
    )
    for years in set(given["maturity"])
}


def contract(running, years):
    return ql.CreditDefaultSwap(
        ql.Protection.Buyer,
        NOTIONAL,
        0.0,
        running,
        schedules[years],
        ql.Following,
        ql.Actual360(),
        True,
        True,
        today,
        settlement,
        ql.FaceValueClaim(),
        ql.Actual360(True),
        True,
        today,
    )


def upfront(spread, coupon, years):
    at_par = contract(spread, years)
    hazard.setValue(
        at_par.impliedHazardRate(
            0.0, rates, ql.Actual365Fixed(), recovery, 1e-10, ql.CreditDefaultSwap.ISDA
        )
    )
    traded = contract(coupon, years)
    traded.setPricingEngine(engine)
    return traded.fairUpfront()


trades = list(zip(given["spread"], given["coupon"], given["maturity"]))
times = []
for _ in range(3):
    start = time.perf_counter()
    upfronts = [upfront(*trade) for trade in trades]
    times.append(time.perf_counter() - start)
json.dump({"version": ql.__version__, "seconds": min(times), "upfront": upfronts}, sys.stdout)
