"""Pooled logit and probit in statsmodels. Takes outcomes and rows of features as JSON."""

import json
import sys
import time

import numpy
import statsmodels
import statsmodels.api as api

given = json.load(sys.stdin)
outcomes = numpy.array(given["outcomes"], dtype=float)
features = api.add_constant(numpy.array(given["features"]))

answer = {"version": statsmodels.__version__}
for link, model in (("logit", api.Logit), ("probit", api.Probit)):
    times = []
    for _ in range(given["runs"]):
        start = time.perf_counter()
        fit = model(outcomes, features).fit(disp=0)
        errors, log_likelihood = fit.bse, fit.llf
        times.append(time.perf_counter() - start)
    answer[link] = {"seconds": float(numpy.median(times)), "coefficients": list(fit.params)}
json.dump(answer, sys.stdout)
