"""Times numexpr on one thread. For each formula on standard input, prints the seconds of one run."""

import sys
import time

import numexpr
import numpy

numexpr.set_num_threads(1)
rows = int(sys.argv[1])
random = numpy.random.default_rng(2026)
columns = {name: random.uniform(0.0, 10.0, rows) for name in "abcd"}
outputs = {}
for line in sys.stdin:
    formula = line.strip()
    if formula not in outputs:
        outputs[formula] = numexpr.evaluate(formula, columns)
    start = time.perf_counter()
    numexpr.evaluate(formula, columns, out=outputs[formula])
    print(time.perf_counter() - start, flush=True)
