"""The slenderness part of the sheet for one axis: the loads worked, their table, and the checks."""

import numpy as np

from calcdoc.codes.register import cite
from calcdoc.codes.sni2847.slenderness import SECOND_ORDER_LIMIT
from calcdoc.mechanics.roots import Array
from calcdoc.members.column.magnification import Bending, Steps
from calcdoc.sheet import Caution, Column, Leaf, Section, Sheet, blanked, constant, prose
from calcdoc.sheet.units import ONE, kN, kNm

_PUBLISHED = {"Pc": kN, "Cm": ONE, "delta": ONE, "Mc": kNm, "delta_s": ONE, "M2": kNm}
_TABULATED = {
    "Pu": ("Pu", kN, 1), "Ms_top": ("Ms_top", kNm, 2), "Ms_bottom": ("Ms_bottom", kNm, 2),
    "delta_s": ("delta_s", ONE, 3), "M1": ("M1", kNm, 2), "M2": ("M2", kNm, 2), "limit": ("lambda_limit", ONE, 1),
    "M2_min": ("M2_min", kNm, 2), "Cm": ("Cm", ONE, 3), "delta": ("delta", ONE, 3), "Mc": ("Mc", kNm, 2),
}  # fmt: skip


def instability(found: dict[str, Array]) -> Array:
    """For each load, how near the column or its storey is to buckling; from 1 it has no second-order moment."""
    nearness: Array = np.fmax(found["Pu"] / found["stable_limit"], found["storey_load"] / found["storey_limit"])
    return np.nan_to_num(nearness)


def publish(sheet: Sheet, bending: Bending, found: dict[str, Array]) -> None:
    for key, unit in _PUBLISHED.items():
        sheet.publish_each(bending.demands.names, f"{bending.axis}.{key}", found[key], unit)


def check_stability(section: Section, bending: Bending, found: dict[str, Array], governing: int) -> Steps:
    """Returns the steps of the load that governs the section's strength."""
    names, axis, buckling = bending.demands.names, bending.axis, bending.buckling
    slender = np.isfinite(found["slender"])
    worst = {
        "storey": _largest(found["storey_load"] / found["storey_limit"]),
        "column": _largest(found["Pu"] / found["stable_limit"]),
        "growth": _largest(found["growth"]),
        "short": None if slender.any() else _largest(np.where(found["Pu"] > 0, -found["limit"], np.nan)),
    }
    if worst["short"] is not None and found["limit"][governing] == found["limit"][worst["short"]]:
        worst["short"] = governing if found["Pu"][governing] > 0 else worst["short"]
    worked = {}
    for row in dict.fromkeys([governing, *(row for row in worst.values() if row is not None)]):
        steps = worked[row] = bending.work(section.under(f"load{row + 1}", f"Beban {names[row]}"), row)
        if row == worst["short"] and buckling:
            section.at_most("short", f"Kelangsingan sumbu {axis} boleh diabaikan", buckling.ratio, steps["limit"],
                            cite("6.2.5"), load=names[row], detailing=True)  # fmt: skip
        if row == worst["storey"]:
            _below(section, "storey", f"Kestabilan tingkat, sumbu {axis}", steps["storey_load"], steps["storey_limit"],
                   "6.6.4.6.2", names[row])  # fmt: skip
        if row == worst["column"]:
            _below(section, "buckling", f"Kestabilan kolom, sumbu {axis}", steps["Pu"], steps["stable_limit"],
                   "6.6.4.5.2", names[row])  # fmt: skip
        if row == worst["growth"]:
            section.at_most("second_order", f"Batas momen orde kedua, sumbu {axis}", steps["growth"],
                            constant(SECOND_ORDER_LIMIT), cite("6.2.6"), load=names[row], detailing=True,
                            remedy="Perbesar kolom atau kakukan rangka.")  # fmt: skip
    if buckling and buckling.sway and (slender & np.isnan(found["Ms_top"])).any():
        _warn_unsplit(section, axis)
    if len(names) > 1:
        used = {key: column for key, column in _TABULATED.items() if np.isfinite(found[key]).any()}
        section.table(
            f"Pembesaran momen terhadap sumbu {axis} untuk semua beban",
            [Column("Beban"), *(Column(prose(f"${symbol}$"), unit, places) for symbol, unit, places in used.values())],
            zip(names, *(blanked(found[key]) for key in used), strict=True),
            marked=[governing],
        )
    return worked[governing]


def _largest(values: Array) -> int | None:
    return int(np.nanargmax(values)) if np.isfinite(values).any() else None


def _below(section: Section, key: str, title: str, load: Leaf, limit: Leaf, clause: str, name: str) -> None:
    """At the limit itself the magnifier is infinite, so equality fails too."""
    if abs(load.value / limit.value - 1) <= 1e-9:
        section.require(key, title, False, "Beban tepat mencapai batas stabil.", cite(clause), load=name)
    else:
        section.at_most(key, title, load, limit, cite(clause), load=name, remedy="Perbesar kolom atau kakukan rangka.")


def _warn_unsplit(section: Section, axis: str) -> None:
    section.warn(
        Caution(
            f"the frame sways about {axis}, but some loads have no sway_{axis}; their whole moment is magnified as if "
            f"this column stood for its storey. Give sway_{axis} if other columns lean on it",
            f"Rangka bergoyang terhadap sumbu {axis}, tetapi momen goyangan tidak dipisahkan pada sebagian beban. "
            "Seluruh momennya diperbesar dengan anggapan bahwa kolom ini mewakili kestabilan tingkatnya.",
            ("slenderness",),
        )
    )
