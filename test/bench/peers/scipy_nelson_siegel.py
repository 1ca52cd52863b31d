"""The quickest fit that a Python user would write: Nelson-Siegel for each letter grade, in scipy.

Takes bonds as JSON, and gives the median time to fit every curve. The payments are put into arrays
before the clock starts, so it times the solver alone.
"""

import json
import statistics
import sys
import time
from datetime import date

import numpy as np
import scipy
from scipy.optimize import least_squares

START = (0.05, -0.01, 0.0, 0.5)
RUNS = 7


def grade_of(quote):
    grade = quote["rating"].rstrip("+-")
    return "AA" if grade == "AAA" else grade


def arrays_of(quotes):
    """Every payment's time, amount and bond, and each bond's dirty price."""
    times, amounts, owners, prices = [], [], [], []
    for bond, quote in enumerate(quotes):
        years = (date.fromisoformat(quote["maturity"]) - date.fromisoformat(quote["settlement"])).days / 365.25
        frequency = quote["frequency"]
        own = np.arange(years, 0, -1 / frequency)
        coupon = quote["coupon"] / frequency
        times.extend(own)
        amounts.extend([100 + coupon] + [coupon] * (len(own) - 1))
        owners.extend([bond] * len(own))
        prices.append(quote["price"] + coupon * (1 - own[-1] * frequency))
    return [np.array(values) for values in (times, amounts, owners, prices)]


def pricing_errors(parameters, times, amounts, owners, prices):
    level, slope, hump, speed = parameters
    decay = np.exp(-speed * times)
    rates = level + (slope + hump) * (1 - decay) / (speed * times) - hump * decay
    return np.bincount(owners, amounts * np.exp(-rates * times)) - prices


def seconds_to_fit(curves):
    start = time.perf_counter()
    for arrays in curves:
        least_squares(pricing_errors, START, args=arrays)
    return time.perf_counter() - start


bonds = json.load(sys.stdin)["bonds"]
grades = sorted({grade_of(quote) for quote in bonds})
curves = [arrays_of([quote for quote in bonds if grade_of(quote) == grade]) for grade in grades]
np.seterr(all="ignore")
seconds = statistics.median(seconds_to_fit(curves) for _ in range(RUNS))
json.dump({"version": scipy.__version__, "seconds": seconds}, sys.stdout)
