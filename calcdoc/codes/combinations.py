"""Gravity load combinations. Each maps a load case to its factor."""

from collections.abc import Collection

Factors = dict[str, float]

DEAD_FACTORS = 0.9, 1.4
"""The least and the greatest factor on dead load in Table 5.3.1."""


def strength_combinations(cases: Collection[str]) -> list[Factors]:
    """Rows (a) to (c) of SNI 2847:2019 Table 5.3.1. The other rows need wind or earthquake."""
    roofs = [case for case in ("Lr", "R") if case in cases]
    rows: list[Factors] = [{"D": 1.4}]
    if "L" in cases:
        rows.append({"D": 1.2, "L": 1.6})
        rows += [{"D": 1.2, "L": 1.6, roof: 0.5} for roof in roofs]
    # A variable load may relieve the member, so each also acts alone.
    rows += [{"D": 1.2, roof: 1.6} for roof in roofs]
    if "L" in cases:
        rows += [{"D": 1.2, roof: 1.6, "L": 1.0} for roof in roofs]
    return rows


def service_combinations(cases: Collection[str]) -> list[Factors]:
    """The allowable-stress combinations of SNI 1727:2020."""
    roofs = [case for case in ("Lr", "R") if case in cases]
    rows: list[Factors] = [{"D": 1.0}]
    rows += [{"D": 1.0, case: 1.0} for case in ("L", *roofs) if case in cases]
    if "L" in cases:
        rows += [{"D": 1.0, "L": 0.75, roof: 0.75} for roof in roofs]
    return rows
