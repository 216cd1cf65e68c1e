"""Writes simulated-muon-pairs.csv beside this script: J/ψ → μμ on an even background, always the same."""

import math
import random
from pathlib import Path

MUON, JPSI = 0.1056583755, 3.0969  # GeV
EVENTS, SIGNAL_SHARE = 1000, 0.7
BACKGROUND = (2.6, 3.6)  # GeV
RESOLUTION = 0.01  # of each muon's momentum


def muons(mass: float, chance: random.Random) -> list[list[float]]:
    """The momenta from an isotropic decay of a parent with 2 < pT < 10 GeV and |η| < 2."""
    pt, eta, phi = chance.uniform(2, 10), chance.uniform(-2, 2), chance.uniform(-math.pi, math.pi)
    parent = [pt * math.cos(phi), pt * math.sin(phi), pt * math.sinh(eta)]
    cosine, turn = chance.uniform(-1, 1), chance.uniform(-math.pi, math.pi)
    sine = math.sqrt(1 - cosine**2)
    size = math.sqrt(mass**2 / 4 - MUON**2)
    momenta = []
    for sign in (1, -1):
        at_rest = [sign * size * part for part in (sine * math.cos(turn), sine * math.sin(turn), cosine)]
        along = sum(q * p for q, p in zip(at_rest, parent))
        boost = along / (mass * (math.hypot(mass, *parent) + mass)) + 0.5
        measured = chance.gauss(1, RESOLUTION)
        momenta.append([measured * (q + boost * p) for q, p in zip(at_rest, parent)])
    return momenta


def table() -> str:
    chance = random.Random(1)
    lines = ["# Simulated muon pairs. No detector has measured these events.",
             "Event,E1 [GeV],px1 [GeV],py1 [GeV],pz1 [GeV],PID1,E2 [GeV],px2 [GeV],py2 [GeV],pz2 [GeV],PID2"]
    for event in range(1, EVENTS + 1):
        mass = JPSI if chance.random() < SIGNAL_SHARE else chance.uniform(*BACKGROUND)
        cells = [str(event)]
        for momentum, code in zip(muons(mass, chance), ("13", "-13")):
            cells += [f"{value:.4f}" for value in (math.hypot(MUON, *momentum), *momentum)] + [code]
        lines.append(",".join(cells))
    return "\n".join(lines) + "\n"


if __name__ == "__main__":
    Path(__file__).with_name("simulated-muon-pairs.csv").write_text(table(), "utf-8")
