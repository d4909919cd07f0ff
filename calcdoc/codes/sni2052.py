"""The grades of reinforcing steel, in MPa."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Grade:
    fy: float
    fy_max: float
    fu: float
    deformed: bool = True


GRADES = {
    "BjTP 280": Grade(280, 405, 350, deformed=False),
    "BjTS 280": Grade(280, 405, 350),
    "BjTS 420A": Grade(420, 545, 525),
    "BjTS 420B": Grade(420, 545, 525),
    "BjTS 520": Grade(520, 645, 650),
    "BjTS 550": Grade(550, 675, 687.5),
    "BjTS 700": Grade(700, 825, 805),
}
