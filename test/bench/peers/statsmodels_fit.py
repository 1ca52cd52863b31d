"""Pooled logit and probit in statsmodels. Takes the panel as JSON, both as arrays and as cells."""

import json
import sys
import time

import numpy
import pandas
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

# The whole job from the same cells: a frame, the transforms, the fit and its AUC.
header, *rows = given["cells"]
for link, model in (("logit", api.Logit), ("probit", api.Probit)):
    times = []
    for _ in range(given["runs"]):
        start = time.perf_counter()
        frame = pandas.DataFrame(rows, columns=header)
        for name in given["neglog"]:
            frame[name] = numpy.sign(frame[name]) * numpy.log1p(frame[name].abs())
        fit = model(frame["default"], api.add_constant(frame[header[3:]])).fit(disp=0)
        errors, log_likelihood = fit.bse, fit.llf
        rank_sum = fit.fittedvalues.rank()[frame["default"] == 1].sum()
        times.append(time.perf_counter() - start)
    answer[link]["secondsFromCells"] = float(numpy.median(times))
json.dump(answer, sys.stdout)
