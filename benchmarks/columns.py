"""1,000 biaxial loads on a 12-bar column, beside concreteproperties. Run: python -m benchmarks.columns"""

import json
import statistics
import sys
import tempfile
import time
from pathlib import Path

import numpy as np

import calcdoc
from calcdoc.mechanics.ultimate import Laws, Surface
from tests.support.peer import peer_section

LOADS = 1000
WORST_ALLOWED = 300


def seconds(work, repeats):
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return statistics.median(times)


def main():
    chance = np.random.default_rng(1)
    forces = chance.uniform([-1000, -600, -500], [5000, 600, 500], (LOADS, 3)).round(1)
    column = {
        "id": "K1", "b": 500, "h": 600, "fc": 30, "fy": 420, "fyt": 280, "bars": "12D22", "ties": "D10-150",
        "loads": [{"name": f"U{n}", "P": P, "Mx": Mx, "My": My} for n, (P, Mx, My) in enumerate(forces.tolist())],
    }  # fmt: skip
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "project.yaml")
        file.write_text(json.dumps({"format": 1, "project": {"name": "Uji"}, "columns": [column]}))
        project = calcdoc.load(file)
    shape, laws = project.entries[0].prepared.shape, Laws(25.5, 0.85 - 0.05 * 2 / 7, 0.003, 420, 200_000)
    peer, rays = peer_section(shape, laws), forces.T * [[1e3], [1e6], [1e6]]

    cases = iter(zip(chance.uniform(-np.pi, np.pi, 21), rays[0], strict=False))
    theirs = seconds(lambda: peer.ultimate_bending_capacity(*next(cases)), 21)
    solver = seconds(lambda: Surface(shape, laws).along(rays), 7) / LOADS
    sheet = seconds(lambda: calcdoc.calculate(project), 7) / LOADS
    print(f"concreteproperties, one call  {theirs * 1e3:8.3f} ms")
    print(f"solver, per load              {solver * 1e3:8.3f} ms   1/{theirs / solver:.0f}")
    print(f"whole sheet, per load         {sheet * 1e3:8.3f} ms   1/{theirs / sheet:.0f}")
    return int(theirs / sheet < WORST_ALLOWED)


if __name__ == "__main__":
    sys.exit(main())
