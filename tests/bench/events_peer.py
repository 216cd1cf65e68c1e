"""What `invmass events` works out for a file of muon pairs, with pandas and NumPy."""

import sys
import time

import numpy as np
import pandas as pd

MUON = 0.1056583755  # GeV

began = time.perf_counter()
table = pd.read_csv(sys.argv[1], usecols=["px1", "py1", "pz1", "px2", "py2", "pz2", "M"], dtype=np.float64)
px1, py1, pz1, px2, py2, pz2 = (table[f"p{axis}{k}"].to_numpy() for k in "12" for axis in "xyz")
p1 = np.sqrt(px1**2 + py1**2 + pz1**2)
p2 = np.sqrt(px2**2 + py2**2 + pz2**2)
x1 = MUON**2 / (p1**2 + MUON**2)  # (m/E)²
x2 = MUON**2 / (p2**2 + MUON**2)
total = (px1 + px2)**2 + (py1 + py2)**2 + (pz1 + pz2)**2
exact = np.sqrt((np.sqrt(p1**2 + MUON**2) + np.sqrt(p2**2 + MUON**2))**2 - total)

squared = (p1 + p2)**2 - total
print(np.median(np.sqrt(squared) - exact))
first = (p1 * x1 + p2 * x2) / 2
squared += 2 * (p1 + p2) * first
print(np.median(np.sqrt(squared) - exact))
squared += 0.75 * (p1 + p2) * (p1 * x1**2 + p2 * x2**2) + first**2
print(np.median(np.sqrt(squared) - exact))
difference = np.abs(exact - table["M"].to_numpy())
print(difference.max(), np.median(difference))
print(time.perf_counter() - began)  # s, without the imports
