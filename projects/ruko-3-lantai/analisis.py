"""Analyses the shophouse with PyNiteFEA and writes hasil-analisis.xlsx in the table layout of ETABS.

Run: pip install PyNiteFEA xlsxwriter && python analisis.py. Units are kN and m; Z is up.
"""

import datetime
from itertools import pairwise, product
from pathlib import Path

import numpy as np
import xlsxwriter
from Pynite import FEModel3D

XS, YS = [0, 5, 10], [0, 4.5, 9, 13.5]
LEVELS = {"Dasar": 0, "L2": 4.0, "L3": 7.6, "Atap": 11.2}
SIZES = {"K50": (0.5, 0.5), "B30x50": (0.3, 0.5), "B30x45": (0.3, 0.45), "S30x50": (0.3, 0.5)}
BEAMS = {"Dasar": "S30x50", "L2": "B30x50", "L3": "B30x50", "Atap": "B30x45"}
SLAB = 0.12
FLOORS = {"L2": ("Live", 1.3, 3.59), "L3": ("Live", 1.3, 1.92), "Atap": ("Roof", 0.9, 0.96)}
WALLS = {"Dasar": 4.0, "L2": 3.5, "L3": 3.5, "Atap": 1.0}
CS = 2 / 3 * 1.18 * 0.8 / 8  # SDS/R, on the plateau of the spectrum; k = 1.
STEPS = {1: 0, 2: 0.05, 3: -0.05}  # Accidental eccentricity.
CASES = [("Dead", ""), ("SIDL", ""), ("Live", ""), ("Roof", ""), *product(("EQX", "EQY"), STEPS)]
TO_Z_UP = np.array([[1, 0, 0], [0, 0, -1], [0, 1, 0]])  # PyNite has Y up.

GRID = list(product(XS, YS))
SPANS = [((a, y), (b, y)) for y in YS for a, b in pairwise(XS)] + [
    ((x, a), (x, b)) for x in XS for a, b in pairwise(YS)
]


def node(storey, point):
    return f"{storey}-{GRID.index(point) + 1}"


def tributary(start, end):
    """Floor area per metre of beam, by lines at 45°, spread evenly; and whether the beam is on the perimeter."""
    along_x = start[1] == end[1]
    edge = start[1] in (YS[0], YS[-1]) if along_x else start[0] in (XS[0], XS[-1])
    length = 5 if along_x else 4.5
    return (length - 2.25) * 2.25 / length * (1 if edge else 2), edge


def build():
    model, frames = FEModel3D(), []
    model.add_material("beton", 4700 * 30**0.5 * 1e3, 4700 * 30**0.5 * 1e3 / 2.4, 0.2, 0)
    for name, (b, h) in SIZES.items():
        cracked = 0.7 if name == "K50" else 0.35
        model.add_section(name, b * h, cracked * h * b**3 / 12, cracked * b * h**3 / 12, 0.02 * b**3 * h)
    weights = dict.fromkeys(LEVELS, 0.0)

    def add(storey, label, section, i, j, loads, offsets):
        name = f"{storey}/{label}"
        model.add_member(name, i, j, "beton", section)
        for case, w in loads.items():
            model.add_member_dist_load(name, "FY", -w, -w, case=case)
        frames.append((storey, label, section, loads, offsets))
        return (loads["Dead"] + loads.get("SIDL", 0)) * model.members[name].L()

    for storey, z in LEVELS.items():
        for x, y in GRID:
            model.add_node(node(storey, (x, y)), x, z, -y)
        b, h = SIZES[BEAMS[storey]]
        for n, (start, end) in enumerate(SPANS, 1):
            width, edge = tributary(start, end)
            loads = {"Dead": 24 * b * h, "SIDL": WALLS[storey] * edge}
            if storey in FLOORS:
                case, finishes, live = FLOORS[storey]
                loads = {"Dead": 24 * (b * (h - SLAB) + SLAB * width), "SIDL": loads["SIDL"] + finishes * width}
                loads[case] = live * width
            weights[storey] += add(
                storey, f"B{n}", BEAMS[storey], node(storey, start), node(storey, end), loads, (0.25, 0.25)
            )
    for below, storey in pairwise(LEVELS):
        for n, point in enumerate(GRID, 1):
            offsets = 0, SIZES[BEAMS[storey]][1]
            half = add(storey, f"C{n}", "K50", node(below, point), node(storey, point), {"Dead": 6.0}, offsets) / 2
            weights[below] += half
            weights[storey] += half
        # Stiff springs along every beam and across every panel make the floor a rigid diaphragm.
        diagonals = [((a, c), (b, d)) for a, b in pairwise(XS) for c, d in pairwise(YS)]
        for n, (start, end) in enumerate(SPANS + diagonals):
            model.add_spring(f"{storey}~{n}", node(storey, start), node(storey, end), 1e10)
    for point in GRID:
        model.def_support(node("Dasar", point), True, True, True, False, False, False)

    del weights["Dasar"]
    arms = np.array(GRID) - np.mean(GRID, axis=0)
    for (case, axis), (step, eccentricity) in product((("EQX", 0), ("EQY", 1)), STEPS.items()):
        for storey, weight in weights.items():
            # Rounded up, so that the base shear is not a hair under V.
            force = (
                1.001
                * CS
                * sum(weights.values())
                * weight
                * LEVELS[storey]
                / sum(w * LEVELS[s] for s, w in weights.items())
            )
            twist = force * eccentricity * (YS[-1], XS[-1])[axis] / (arms**2).sum()
            for point, (dx, dy) in zip(GRID, arms, strict=True):
                fx, fy = np.eye(2)[axis] * force / len(GRID) + twist * np.array([-dy, dx])
                model.add_node_load(node(storey, point), "FX", fx, f"{case}{step}")
                model.add_node_load(node(storey, point), "FZ", -fy, f"{case}{step}")
    for case, step in CASES:
        model.add_load_combo(f"{case}{step}", {f"{case}{step}": 1})
    model.analyze_linear(check_stability=False)
    return model, frames, weights


def forces_along(member, combination, w, stations):
    """P, V2, V3, T, M2 and M3 by statics from the first end, in the local axes and signs of ETABS."""
    start, end = (TO_Z_UP @ [each.X, each.Y, each.Z] for each in (member.i_node, member.j_node))
    e1 = (end - start) / member.L()
    e2 = np.array([1, 0, 0] if e1[2] else [0, 0, 1])
    e3, load = np.cross(e1, e2), np.array([0, 0, -w])
    (part,) = member.sub_members.values()
    force, moment = (TO_Z_UP @ part.F(combination)[at : at + 3, 0] for at in (0, 3))
    for s in stations:
        F, M = -(force + load * s), -(moment - np.cross(e1 * s, force + load * s / 2))
        yield [F @ e1, F @ e2, F @ e3, M @ e1, -M @ e2, M @ e3]


def tables(model, frames):
    rows = {key: [] for key in ("Column", "Beam", "joints", "forces", "drifts", "moves")}
    for case, step in CASES:
        combination, named = f"{case}{step}", [case, "LinStatic", "Step By Step" if step else "", step]
        storey_forces = dict.fromkeys(LEVELS, 0)
        for storey, label, _, loads, (first, last) in frames:
            member, is_column = model.members[f"{storey}/{label}"], label[0] == "C"
            stations = np.linspace(first, member.L() - last, 3 if is_column else 5)
            found = list(forces_along(member, combination, loads.get(case, 0), stations))
            rows["Column" if is_column else "Beam"] += [
                [storey, label, *named, s, *f] for s, f in zip(stations, found, strict=True)
            ]
            storey_forces[storey] -= is_column * np.array(found[0][:3])
        for n, point in enumerate(GRID, 1):
            support = model.nodes[node("Dasar", point)]
            reaction = TO_Z_UP @ [each[combination] for each in (support.RxnFX, support.RxnFY, support.RxnFZ)]
            rows["joints"].append(["Dasar", n, *named, *reaction, 0, 0, 0])
        moved = {
            storey: np.array(
                [[each.DX[combination], -each.DZ[combination]] for each in (model.nodes[node(storey, p)] for p in GRID)]
            )
            for storey in LEVELS
        }
        for below, storey in pairwise(LEVELS):
            rows["forces"].append([storey, *named, "Bottom", *storey_forces[storey]])
            rows["moves"].append([storey, "D1", *named, *moved[storey].mean(axis=0) * 1e3])
            drifts = abs(moved[storey] - moved[below]).max(axis=0) / (LEVELS[storey] - LEVELS[below])
            rows["drifts"] += [[storey, *named, axis, drift] for axis, drift in zip("XY", drifts, strict=True)]

    case = "Output Case,Case Type,Step Type,Step Number"
    frame = f"{case},Station m,P kN,V2 kN,V3 kN,T kN-m,M2 kN-m,M3 kN-m"
    return [
        ("Element Forces - Columns", f"Story,Column,{frame}", rows["Column"]),
        ("Element Forces - Beams", f"Story,Beam,{frame}", rows["Beam"]),
        ("Joint Reactions", f"Story,Label,{case},FX kN,FY kN,FZ kN,MX kN-m,MY kN-m,MZ kN-m", rows["joints"]),
        ("Story Forces", f"Story,{case},Location,P kN,VX kN,VY kN", rows["forces"]),
        ("Story Drifts", f"Story,{case},Direction,Drift", rows["drifts"]),
        ("Diaphragm Center Of Mass Displacements", f"Story,Diaphragm,{case},UX mm,UY mm", rows["moves"]),
        ("Frame Assignments - Section Properties", "Story,Label,Section Property", [each[:3] for each in frames]),
        ("Frame Section Property Definitions", "Name,Width m,Depth m", [[n, *size] for n, size in SIZES.items()]),
    ]


def main():
    model, frames, weights = build()
    with xlsxwriter.Workbook(Path(__file__).with_name("hasil-analisis.xlsx")) as book:
        book.set_properties({"created": datetime.datetime(2026, 1, 1)})
        for title, header, rows in tables(model, frames):
            sheet, words = book.add_worksheet(title[:31]), [text.rpartition(" ") for text in header.split(",")]
            units = [last if last in ("m", "mm", "kN", "kN-m") else "" for _, _, last in words]
            names = [parts[0] if unit else "".join(parts) for parts, unit in zip(words, units, strict=True)]
            for line, row in enumerate([[f"TABLE:  {title}"], names, units, *rows]):
                sheet.write_row(
                    line,
                    0,
                    [round(cell, 6 if abs(cell) < 0.1 else 3) if isinstance(cell, float) else cell for cell in row],
                )
    print("Seismic weights, kN:", {storey: round(weight, 1) for storey, weight in weights.items()})


if __name__ == "__main__":
    main()
