"""Merton's two equations, one scipy fsolve a firm. Takes columns as JSON; gives EDPs and the time."""

import json
import math
import sys
import time
import warnings

import scipy
from scipy.optimize import fsolve
from scipy.special import ndtr


def edp(equity, equity_vol, debt, rate):
    strike = debt * math.exp(-rate)

    def d1_of(assets, vol):
        return math.log(abs(assets) / strike) / vol + vol / 2

    def equations(unknowns):
        assets, vol = unknowns
        d1 = d1_of(assets, vol)
        delta = ndtr(d1)
        return (
            assets * delta - strike * ndtr(d1 - vol) - equity,
            vol * assets * delta - equity_vol * equity,
        )

    assets, vol = fsolve(equations, (equity + strike, equity_vol * equity / (equity + strike)))
    return float(ndtr(vol - d1_of(assets, vol)))


warnings.simplefilter("ignore")
given = json.load(sys.stdin)
firms = list(zip(given["equity"], given["equityVol"], given["debt"], given["rate"]))
times = []
for _ in range(given.get("runs", 3)):
    start = time.perf_counter()
    results = [edp(*firm) for firm in firms]
    times.append(time.perf_counter() - start)
json.dump({"version": scipy.__version__, "seconds": min(times), "edp": results}, sys.stdout)
