"""Reads a sondir table as it stands, and refuses rows that cannot be right."""

from collections.abc import Collection
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from calcdoc.errors import InputError, Problem, Refusal
from calcdoc.inputs.columns import MOST_ERRORS, is_summary
from calcdoc.inputs.quantities import readings
from calcdoc.inputs.tables import Row, Table, read_numbers
from calcdoc.soil.sondir.headings import UNITS, Heading, identify
from calcdoc.soil.sondir.model import SoundingInput

Array = NDArray[np.float64]

_HIGHEST = {"depth": 100, "Cw": 1200, "Tw": 1500, "qc": 1200, "fs": 50, "JHL": 50_000}


@dataclass(frozen=True)
class Source:
    table: Table
    headings: dict[str, Heading]
    columns: dict[str, Array]
    """In N and mm. A column that is only compared may hold NaN for a blank cell."""
    resolution: dict[str, float]
    """The worth of each column's last printed digit."""
    lines: list[int]
    skipped: list[int]
    """Lines below the header that hold no readings."""


def read(table: Table, sounding: SoundingInput) -> Source:
    rows = table.rows
    start = next((index for index, row in enumerate(rows) if _is_numbers(row)), None)
    if start is None:
        raise Refusal(f"{sounding.file} holds no rows of numbers; it needs a header and a row for each depth", "file")
    headings = identify(rows[:start], sounding)
    data = _data_rows(rows[start:], headings, {row.cells for row in rows[:start]})
    if len(data) < 2:
        raise Refusal(f"{sounding.file} holds fewer than two readings; add a row for each depth", "file")

    numbers = iter(read_numbers([row.cell(heading.index) for heading in headings.values() for row in data]))
    columns, resolution = {}, {}
    for role, heading in headings.items():
        cells = [next(numbers) for _ in data]
        columns[role] = np.array([cell.value if cell else np.nan for cell in cells]) * heading.unit.factor
        resolution[role] = 10.0 ** -max((cell.decimals for cell in cells if cell), default=0) * heading.unit.factor
    if "Tw" in headings and headings["Tw"].holds:
        columns["Tw"] = columns["Tw"] + columns["Cw"]
    if "JHL" in headings and headings["JHL"].holds:
        columns["JHL"] = np.cumsum(columns["JHL"])
    if not (columns["depth"] > 0).any():
        columns["depth"] = np.abs(columns["depth"])
    used = {row.line for row in data}
    skipped = [row.line for row in rows[start:] if row.line not in used]
    source = Source(table, headings, columns, resolution, [row.line for row in data], skipped)

    faults = sorted(_faults(source, data, max(len(row.cells) for row in rows[:start])))
    if len(faults) > MOST_ERRORS:
        faults[MOST_ERRORS:] = [(faults[MOST_ERRORS][0], f"and {len(faults) - MOST_ERRORS} more from here on")]
    if faults:
        raise InputError(Problem(sounding.file, line, sounding.id, message) for line, message in faults)
    return source


def _is_number(cell: str) -> bool:
    return bool(readings(cell.replace("−", "-")))


def _is_numbers(row: Row) -> bool:
    numbers = sum(map(_is_number, row.cells))
    return numbers >= 2 and 2 * numbers >= sum(map(bool, row.cells))


def _data_rows(rows: list[Row], headings: dict[str, Heading], header: set[tuple[str, ...]]) -> list[Row]:
    """Leave out repeated headers, notes, a row of column numbers, and a form's unused depths at the end."""
    depth = headings["depth"].index
    others = [heading.index for role, heading in headings.items() if role != "depth"]
    kept = [
        row
        for row in rows
        if row.cells not in header and not is_summary(row) and any(_is_number(row.cell(i)) for i in [depth, *others])
    ]
    while kept and not any(kept[-1].cell(index).strip("-–") for index in others):
        kept.pop()
    if len(kept) > 1 and kept[0].cells == tuple(str(n + 1) for n in range(len(kept[0].cells))):
        following = readings(kept[1].cell(depth))
        if following and abs(following[0]) < depth + 1:
            kept.pop(0)
    return kept


def needed_roles(columns: Collection[str]) -> list[str]:
    """The columns that the results come from. The others are only compared."""
    cone = "Cw" if "Tw" in columns or "qc" not in columns else "qc"
    return ["depth", cone, next(role for role in ("Tw", "fs", "JHL") if role in columns)]


def _faults(source: Source, rows: list[Row], width: int) -> list[tuple[int, str]]:
    columns, faults = source.columns, []
    needed = needed_roles(columns)
    for index, row in enumerate(rows):
        if any(map(_is_number, row.cells[width:])):
            faults.append((row.line, "more numbers than headings; with decimal commas, separate the columns with ;"))
            continue
        for role in needed:
            heading, value, unit = source.headings[role], columns[role][index], UNITS[role]
            typed = row.cell(heading.index)
            if np.isnan(value):
                faults.append((row.line, f"'{typed}' under '{heading.text}' is not a number; type the reading"))
            elif not 0 <= value / unit.factor <= _HIGHEST[role]:
                limits = f"0 to {_HIGHEST[role]} {unit.name}"
                faults.append((row.line, f"{typed} under '{heading.text}' is outside {limits}; check it and its unit"))
        if index and columns["depth"][index] <= columns["depth"][index - 1]:
            faults.append((row.line, "the depth does not increase from the row above; correct it or remove the row"))
        if "Tw" in needed and columns["Tw"][index] < columns["Cw"][index]:
            faults.append((row.line, "the second reading (Tw) is below the first (Cw); check both against the form"))
        if "JHL" in needed and index and columns["JHL"][index] < columns["JHL"][index - 1]:
            faults.append((row.line, "JHL falls from the row above, but it is a running sum; check both rows"))
    return faults
