"""A one-factor Gaussian portfolio, simulated with numpy in single precision and in blocks that fit the cache."""

import json
import sys
import time

import numpy
from scipy.special import ndtri

BLOCK = 100

given = json.load(sys.stdin)
losses, pds, correlations = (numpy.array(given[name]) for name in ("losses", "pds", "correlations"))

start = time.perf_counter()
generator = numpy.random.default_rng(1)
thresholds = (ndtri(pds) / numpy.sqrt(1 - correlations)).astype(numpy.float32)
loadings = numpy.sqrt(correlations / (1 - correlations)).astype(numpy.float32)
amounts = losses.astype(numpy.float32)
blocks = []
for _ in range(given["scenarios"] // BLOCK):
    factor = generator.standard_normal((BLOCK, 1), dtype=numpy.float32)
    own = generator.standard_normal((BLOCK, len(pds)), dtype=numpy.float32)
    own += factor * loadings
    blocks.append((own < thresholds).astype(numpy.float32) @ amounts)
totals = numpy.sort(numpy.concatenate(blocks).astype(float))
tails = [totals[round(level * len(totals)) :] for level in given["levels"]]
seconds = time.perf_counter() - start

json.dump(
    {
        "version": numpy.__version__,
        "seconds": seconds,
        "valueAtRisk": [tail[0] for tail in tails],
        "expectedShortfall": [tail.mean() for tail in tails],
    },
    sys.stdout,
)
