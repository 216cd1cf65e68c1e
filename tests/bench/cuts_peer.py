"""Prints the median time, in ms, of a step of a pT cut over muon pairs and their histograms, with NumPy."""

import statistics
import sys
import time

import numpy as np
import pandas as pd

table = pd.read_csv(sys.argv[1])
exact = table["M"].to_numpy()
massless = np.sqrt(2 * table["pt1"] * table["pt2"] * (np.cosh(table["eta1"] - table["eta2"])
                                                      - np.cos(table["phi1"] - table["phi2"]))).to_numpy()
pts = [table["pt1"].to_numpy(), table["pt2"].to_numpy()]
least_pt = np.minimum(*pts)

times = []
for step in range(101):
    began = time.perf_counter()
    kept = least_pt > 0.04 * step
    for masses in (exact, massless):
        np.histogram(masses[kept], bins=100, range=(3, 3.2))
    for pt in pts:
        np.histogram(pt[kept], bins=100, range=(0, 20))
    times.append(time.perf_counter() - began)
print(1000 * statistics.median(times))
