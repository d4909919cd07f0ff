"""A load that fails must go on failing when it is scaled up."""

import random

import pytest

from tests.support.projects import BEAM, COLUMN, CUT, FOOTING, changed

PILE = {"id": "TP", "type": "driven", "side": 300, "head": 1, "tip": 12, "fc": 40, "fy": 420, "bars": "4D16",
        "allowable": 400, "uplift": 80, "lateral": 20}  # fmt: skip
CAP = {"id": "PC", "pile": "TP", "h": 550, "fc": 25, "fy": 420, "bars": "D16-150", "top_bars": "D16-150",
       "tie_beam": True, "column": {"b": 400, "h": 400, "dowels": "8D16"}}  # fmt: skip
SCALES = 0.4, 1, 1.3, 2, 4, 12


def member(kind, seed, scale):
    chance = random.Random(seed)

    def force(low, high):
        return round(chance.uniform(low, high)) * scale

    load = {
        "name": "U",
        "P": force(-150, 900),
        "Mx": force(-120, 120),
        "My": force(-60, 60),
        "Vx": 0,
        "Vy": force(0, 80),
    }
    both = {"loads": [load], "service_loads": [load]}
    if kind == "columns":
        return COLUMN | both | {"slenderness": {"lu": chance.choice([2.5, 5, 7]), "kx": 1, "ky": 1}}
    if kind == "beams":
        forces = {"Mu": [force(-90, 0), force(0, 150)], "Vu": force(-130, 130), "Tu": force(0, 8)}
        return BEAM | {"sections": [changed(CUT, **forces)]}
    if kind == "slabs":
        return {"id": "P", "h": 130, "fc": 25, "fy": 420, "support": "simple", "span": 3, "live": force(1, 8),
                "bottom": "D10-175"}  # fmt: skip
    if kind == "pile_caps":
        return CAP | both | {"count": chance.randint(1, 9)}
    column = FOOTING["column"] | {"x": chance.choice([0, 0.5])}
    return FOOTING | both | {"B": 2.2, "L": 2.2, "column": column, "soil": FOOTING["soil"] | {"friction": 0.4}}


@pytest.mark.parametrize("seed", range(5))
@pytest.mark.parametrize("kind", ["columns", "beams", "slabs", "footings", "pile_caps"])
def test_scaling_up_a_failing_load_never_makes_it_pass(folder, kind, seed):
    members = [member(kind, seed, scale) | {"id": f"M{n}"} for n, scale in enumerate(SCALES)]
    items = folder.run(piles=[PILE], **{kind: members})
    fails = [items[each["id"]].status == "fail" for each in members]
    assert fails == sorted(fails)
    assert fails[-1]
