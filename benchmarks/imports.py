"""`calcdoc check` on 20,000 and 200,000 force rows over 40 member types. Run: python -m benchmarks.imports"""

import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np

from tests.support.exports import frames, workbook

CASES = {"D": "Dead", "L": "Live", "Ex": "EQX", "Ey": "EQY"}
TYPES, STATIONS = 20, 5
READ = (
    "import sys, python_calamine as c; b = c.CalamineWorkbook.from_path(sys.argv[1]); "
    "[b.get_sheet_by_name(n).to_python() for n in b.sheet_names]"
)


def write_project(folder, rows):
    chance, tables = np.random.default_rng(1), []
    each = rows // (2 * TYPES * STATIONS * len(CASES))
    for kind, length in ("Column", 3), ("Beam", 6):
        table = []
        for n in range(TYPES * each):
            for case in CASES.values():
                P, V2, V3, M2, M3 = chance.uniform(-1, 1, 5) * [150, 20, 20, 30, 30]
                if kind == "Beam":
                    P = V3 = M2 = 0
                elif case in ("Dead", "Live"):
                    P -= 700
                table += [
                    [f"L{n % each}", f"{kind[0]}{n // each}", case, "", x, P, V2, V3, 0, M2 - V3 * x, M3 - V2 * x]
                    for x in np.linspace(0, length, STATIONS)
                ]
        tables.append(frames(kind, table))
    (folder / "forces.xlsx").write_bytes(workbook(*tables))
    bars = {"top": "5D22", "bottom": "4D22", "stirrups": "3D10-100"}
    beam = {"b": 400, "h": 650, "span": 6, "support": "interior-span",
            "sections": [{"name": name} | bars for name in ("tumpuan", "lapangan")]}  # fmt: skip
    column = {"b": 600, "h": 600, "bars": "16D22", "ties": "5D13-100", "slenderness": {"lu": 3, "kx": 1, "ky": 1}}
    project = {
        "format": 1, "project": {"name": "Uji"}, "defaults": {"fc": 30, "fy": 420, "fyt": 420},
        "analysis": {"files": "forces.xlsx", "cases": CASES},
        "seismic": {"SDS": 0.6, "SD1": 0.5, "S1": 0.4, "TL": 20, "risk_category": "II", "system": "SRPMK",
                    "storeys": [{"name": "L1", "height": 4, "weight": 5000}]},
        "beams": [beam | {"id": f"B{n}", "from_analysis": {"labels": f"B{n}"}} for n in range(TYPES)],
        "columns": [column | {"id": f"K{n}", "from_analysis": {"labels": f"C{n}"}} for n in range(TYPES)],
    }  # fmt: skip
    (folder / "project.yaml").write_text(json.dumps(project))


def measure(*arguments):
    """The least seconds of three runs, and the peak memory in MB."""
    times = []
    for _ in range(3):
        start = time.perf_counter()
        _, status, usage = os.wait4(subprocess.Popen([sys.executable, *arguments], stdout=subprocess.DEVNULL).pid, 0)
        assert os.waitstatus_to_exitcode(status) in (0, 1)
        times.append(time.perf_counter() - start)
    return min(times), usage.ru_maxrss / 1024


def main():
    if sys.argv[1:]:  # In a process of its own, whose memory the measured ones do not inherit.
        return write_project(Path(sys.argv[1]), int(sys.argv[2]))
    found = []
    for rows in 20_000, 200_000:
        with tempfile.TemporaryDirectory() as folder:
            subprocess.run([sys.executable, "-m", "benchmarks.imports", folder, str(rows)], check=True)
            reading, _ = measure("-c", READ, f"{folder}/forces.xlsx")
            seconds, memory = measure("-m", "calcdoc", "check", folder)
            command = [sys.executable, "-m", "calcdoc", "check", "--json", folder]
            items = json.loads(subprocess.run(command, capture_output=True, check=False).stdout)["items"]
        steps = sum(len(item["steps"]) for item in items)
        print(f"{rows:7} rows: read {reading:.2f} s, check {seconds:.2f} s, {memory:.0f} MB, {steps} steps")
        found.append((seconds, steps))
    growth, longer = (large / small for small, large in zip(*found, strict=True))
    print(f"Ten times the rows: time × {growth:.2f}, steps × {longer:.2f}; check is {seconds / reading:.1f} × reading")
    return int(growth > 10 or longer > 1.1 or seconds > 5 * reading or memory > 1000)


if __name__ == "__main__":
    sys.exit(main())
