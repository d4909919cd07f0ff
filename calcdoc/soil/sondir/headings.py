"""Which column of a sondir table holds what, and in which unit."""

import re
from dataclasses import dataclass

from calcdoc.errors import Refusal
from calcdoc.inputs.columns import is_headed, listed, named_columns, split_heading, stacked
from calcdoc.inputs.quantities import unit_like
from calcdoc.inputs.tables import Row
from calcdoc.sheet.units import Unit, kg_cm, kg_cm2, m, percent
from calcdoc.soil.sondir.model import SoundingInput

UNITS = {"depth": m, "Cw": kg_cm2, "Tw": kg_cm2, "qc": kg_cm2, "fs": kg_cm2, "JHL": kg_cm, "Rf": percent}

# HL and HP are left out on purpose: they mean different things on different forms.
_SPELLINGS = {
    "depth": "kedalaman dalam depth z",
    "Cw": "cw hk pk ppk r1 m1 bacaani bacaan1",
    "Tw": "tw jh jp jpk r2 m2 bacaanii bacaan2 jumlahhambatan jumlahperlawanan",
    "qc": "qc hambatankonus perlawanankonus tahanankonus coneresistance",
    "fs": "fs hs lf hambatansetempat localfriction sleevefriction",
    "JHL": "jhl jhp tf jumlahhambatanlekat jumlahhambatanpelekat totalfriction",
    "Rf": "rf fr frictionratio rasiogesekan rasiofriksi",
}
_ROLES = {spelling: role for role, spellings in _SPELLINGS.items() for spelling in spellings.split()}


@dataclass(frozen=True)
class Heading:
    index: int
    text: str
    unit: Unit
    holds: str = ""
    """The symbol of what the column holds, where its role is derived from that."""


def _role(name: str) -> str | None:
    if re.search(r"[-−*×/+=]", name):  # A derived column, such as Tw-Cw or Lf*20.
        return None
    words = re.findall(r"[a-z0-9]+", name.lower())
    return _ROLES.get("".join(words)) or (_ROLES.get(words[-1]) if words else None)


def identify(header: list[Row], sounding: SoundingInput) -> dict[str, Heading]:
    """The columns by role. `header` holds the rows above the numbers."""
    start = max((i for i, row in enumerate(header) if _names_depth(row, sounding)), default=0)
    stacks = stacked(header[start:])
    found = named_columns(stacks, dict(sounding.columns))
    derived = {}
    for key, whole, symbol in ("Kw", "Tw", "Kw"), ("step", "JHL", "DeltaJ"):
        if key in found and whole not in found:
            found[whole], derived[whole] = found[key], symbol
        found.pop(key, None)
    chosen = set(found)
    for index, cells in enumerate(stacks):
        roles = (_role(name) for cell in reversed(cells) for name in split_heading(cell)[0])
        role = next(filter(None, roles), None)
        if role is None or role in chosen or index in found.values():
            continue
        if role in found:
            both = " and ".join(f"'{' '.join(stacks[i])}'" for i in (found[role], index))
            raise Refusal(f"{both} both look like {role}; name the right one with columns: {{{role}: ...}}", "file")
        found[role] = index
    if "Tw" in found and "Cw" not in found and "qc" in found:
        found["Cw"] = found.pop("qc")
    _require_enough(found, stacks)
    return {
        role: Heading(
            index, " ".join(stacks[index]), _unit(role, stacks[index], found, sounding), derived.get(role, "")
        )
        for role, index in found.items()
    }


def _names_depth(row: Row, sounding: SoundingInput) -> bool:
    if sounding.columns.depth:
        return any(is_headed(cell, sounding.columns.depth) for cell in row.cells)
    return any(_role(name) == "depth" for cell in row.cells for name in split_heading(cell)[0])


def _require_enough(found: dict[str, int], stacks: list[list[str]]) -> None:
    for roles in ("depth",), ("Cw", "qc"), ("Tw", "fs", "JHL"):
        if not any(role in found for role in roles):
            cells = (cell for stack in stacks for cell in stack)
            if "Tw" in roles and (
                vague := next((c for c in cells if re.match(r"(hl|hp|kw|pg)(?![a-z])", c.lower())), None)
            ):
                name = split_heading(vague)[0][0]
                raise Refusal(
                    f"'{vague}' means different things on different forms; say which with columns: {{Kw: {name}}} for "
                    f"the difference of the readings, {{step: {name}}} for each step's friction, or {{fs: {name}}}",
                    "file",
                )
            raise Refusal(
                f"no column is recognised as {' or '.join(roles)} (headings found: {listed(stacks)}); "
                f"name it with columns: {{{roles[0]}: HEADING}}",
                "file",
            )


def _unit(role: str, cells: list[str], found: dict[str, int], sounding: SoundingInput) -> Unit:
    usual = UNITS[role]
    stated = next(filter(None, (split_heading(cell)[1] for cell in reversed(cells))), "")
    chosen = sounding.units.fs if role == "fs" else sounding.units.qc if usual is kg_cm2 else None
    unit = unit_like(stated, usual) if stated else None
    if chosen:
        wanted = unit_like(chosen, usual)
        assert wanted
        if unit and unit.factor != wanted.factor:
            raise Refusal(f"the file heads {role} with {stated}, not {chosen}; correct one of them", "units")
        return wanted
    if unit:
        return unit
    # Laboratories often head JHL with kg/cm2; the sum is kg/cm all the same.
    if stated and not (role == "JHL" and unit_like(stated, kg_cm2) == kg_cm2):
        raise Refusal(f"'{' '.join(cells)}' cannot be in {stated}; correct the heading to {usual.name}", "file")
    # Gauge readings and JHL mark a mechanical rig, which reads kg/cm2. Without them it may be an electric cone.
    if role in ("qc", "fs") and not found.keys() & {"Cw", "Tw", "JHL"}:
        raise Refusal(
            f"the heading '{' '.join(cells)}' states no unit; say which with units: {{{role}: kg/cm2}}, MPa or kPa",
            "file",
        )
    return usual
