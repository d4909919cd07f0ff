import math

import pytest

from calcdoc.sheet.blocks import Figure, Table
from tests.support.projects import JAKARTA, changed
from tests.support.published import assert_published

READINGS = "Kedalaman (m),Cw,Tw\n0.2,5,8\n0.4,12,18\n0.6,20,29\n"
SOUNDING = {"id": "S1", "file": "s.csv", "friction_factor": 0.1}


def sounding(folder, table, **changes):
    folder.file("s.csv", table)
    return folder.run(soundings=[changed(SOUNDING, **changes)])["S1"]


def errors(folder, table, **changes):
    folder.file("s.csv", table)
    return folder.errors(soundings=[changed(SOUNDING, **changes)])


@pytest.mark.parametrize("factor", [0.066853, None])
@pytest.mark.published
def test_the_published_soundings(folder, factor):
    """S-2 gives the published 382.40. S-1's published 261.53 holds a slip of 0.03 x 20 at 0.80 m."""
    source = "Sounding S-2: Universitas Kristen Indonesia, community-service report (2017)"
    first, second = (
        sounding(folder, (JAKARTA / f"sondir-S-{n}.csv").read_bytes(), friction_factor=factor) for n in (1, 2)
    )
    first.assert_near({"depth": 11.8, "qc_max": 150, "JHL": 196 * 0.066853 * 20, "hard_layer_depth": 11.8}, rel=2e-4)
    assert_published(second, source, {"depth": 15, "qc_max": 180, "JHL": 382.40, "hard_layer_depth": 15}, rel=2e-4)
    assert [warning.split(" the file")[0] for warning in first.warnings] == ["s.csv:6: S1: at 0.80 m"]
    assert second.warnings == []


def test_instrument_areas(folder):
    item = sounding(folder, READINGS, friction_factor=None, instrument={"piston": 20, "cone": 10, "sleeve": 150})
    assert item.values == pytest.approx({"depth": 0.6, "qc_max": 40, "JHL": 18 * 20 / 150 * 20})


@pytest.mark.parametrize(
    "table",
    [
        "Depth_m;R1_kg_cm2;R2_kg_cm2\r\n0,0;0;0\r\n0,2;5;8\r\n0,4;12;18\r\n0,6;20;29\r\n",
        READINGS.replace(",", "\t").encode("utf-16"),
        READINGS.replace("Cw", "HK (kg/cm²)").replace("Tw", "JP (kg/cm²)").encode("cp1252"),
        "z [m]  qc  R2\n0,2  5  8\n0,4  12  18\n0,6  20  29\n",
        'Kedalaman,PK,JP\n"0,2",5,8\n"0,4",12,18\n"0,6",20,29\n',
        "Tw,Tw-Cw,No,Cw,Depth (cm)\n8,3,1,5,20\n18,6,2,12,40\n29,9,3,20,60\n",
        "Proyek;Ruko\nNo. Titik;1\n\nKedalaman;Bacaan Manometer;\n;Cw;Tw\nm;kg/cm2;kg/cm2\n1;2;3\n-0,20;5;8\n;;\n"
        "-0,40;12;18\n;Cw;Tw\n-0,60;20;29\n-0,80;;\nDiuji oleh;;\n",
    ],
)
def test_the_same_readings_however_they_are_saved(folder, table):
    assert sounding(folder, table).values == pytest.approx({"depth": 0.6, "qc_max": 20, "JHL": 36})


@pytest.mark.parametrize(
    ("table", "changes"),
    [
        ("z,qc (kg/cm2),fs (kg/cm2)\n0.2,5,0.3\n0.4,12,0.6\n0.6,20,0.9\n", {}),
        ("z,qc,JHL\n0,0,0\n0.2,5,6\n0.4,12,18\n0.6,20,36\n", {}),
        ("z,Cw,Tw,fs\n0.2,5,8,0.3\n0.4,12,18,0.6\n0.6,20,29,0.9\n", {}),
        ("z,Cw,Tw,qc,JHL\n0.2,2.5,5.5,5,6\n0.4,6,12,12,18\n0.6,10,19,20,36\n", {}),
        ("z,qc,fs\n0.2,0.49,29.42\n0.4,1.18,58.84\n0.6,1.9613,88.26\n", {"units": {"qc": "MPa", "fs": "kPa"}}),
        ("z,a,b,HL\n0.2,5,0.3,1\n0.4,12,0.6,1\n0.6,20,0.9,1\n", {"columns": {"Cw": "a", "fs": "b"}}),
    ],
)
def test_no_factor_is_needed_where_the_file_gives_friction(folder, table, changes):
    item = sounding(folder, table, friction_factor=None, **changes)
    assert item.values == pytest.approx({"depth": 0.6, "qc_max": 20, "JHL": 36}, rel=1e-4)
    assert item.warnings == []


def test_a_slip_in_the_running_sum_flags_its_own_row_only(folder):
    table = "z,Cw,Tw,JHL\n0.2,5,8,6\n0.4,12,18,81\n0.6,20,29,36\n0.8,20,25,46\n"
    assert [warning[:7] for warning in sounding(folder, table).warnings] == ["s.csv:3"]


def test_a_gap_is_warned_of_and_a_prebored_hole_adds_no_friction(folder):
    item = sounding(folder, "z,Cw,Tw\n1.0,5,8\n1.2,5,8\n1.4,5,8\n2.0,5,8\n")
    assert item["JHL"] == pytest.approx(0.3 * (20 + 20 + 20 + 60))
    assert "no readings between 1.40 and 2.00 m" in item.warnings[0]


@pytest.mark.parametrize(
    ("table", "changes", "place", "words"),
    [
        (READINGS, {"friction_factor": None}, "project.yaml:5", "friction_factor"),
        (READINGS, {"instrument": {"piston": 20, "cone": 10, "sleeve": 150}}, "project.yaml:5", "keep one"),
        (READINGS, {"file": "t.csv"}, "project.yaml:6", "no such file"),
        (READINGS, {"columns": {"Cw": "X"}}, "project.yaml:9", "'Cw'"),
        (READINGS.replace("12,18", "1O,18"), {}, "s.csv:3", "'1O' under 'Cw' is not a number"),
        (READINGS.replace("12,18", ","), {}, "s.csv:3", "is not a number"),
        (READINGS.replace("12,18", "18,12"), {}, "s.csv:3", "below the first"),
        (READINGS.replace("0.4", "0.2"), {}, "s.csv:3", "does not increase"),
        (READINGS.replace("0.6", "0,6"), {}, "s.csv:4", "decimal commas"),
        (READINGS.replace("20,29", "2000,2900"), {}, "s.csv:4", "outside"),
        (READINGS.replace("Tw", "HL"), {}, "project.yaml:6", "columns:"),
        ("z,qc,fs\n0.2,1,20\n0.4,2,30\n", {}, "project.yaml:6", "units:"),
        ("z,Cw,Tw\n0.2,0,0\n0.4,0,0\n", {}, "project.yaml:6", "is 0"),
        ("Kedalaman,Cw,Tw\n", {}, "project.yaml:6", "no rows of numbers"),
    ],
)
def test_what_is_refused(folder, table, changes, place, words):
    error = errors(folder, table, **changes)[0]
    assert error.startswith(f"{place}: S1: ")
    assert words in error


def test_layers_and_the_chart(folder):
    rows = [(8, 12)] * 10 + [(200, 210)] * 10
    rows[4] = 60, 62  # One reading makes no layer.
    table = "z,Cw,Tw\n" + "".join(f"{0.2 * (n + 1):.1f},{a},{b}\n" for n, (a, b) in enumerate(rows))
    item = sounding(folder, table, water_table=1.5)
    qc, fs = (9 * 8 + 60) / 10, (9 * 0.4 + 0.2) / 10
    index = math.hypot(3.47 - math.log10(qc * 0.980665), math.log10(100 * fs / qc) + 1.22)
    item.assert_near({"layer.I_SBT": index, "hard_layer_depth": 2.2})
    layers = [block for block in item.sheet.blocks if isinstance(block, Table)][-1]
    assert [(row[1], row[2], row[-1][:5]) for row in layers.rows] == [
        ("0,00", "2,00", "Lanau"),
        ("2,00", "4,00", "Pasir"),
    ]
    (figure,) = (block for block in item.sheet.blocks if isinstance(block, Figure))
    cone = figure.panels[0]
    assert (cone.series[0].x[4], cone.series[0].y[4]) == pytest.approx((60, 1.0))
    assert sorted(level.y for level in cone.levels) == pytest.approx([1.5, 2.2])
