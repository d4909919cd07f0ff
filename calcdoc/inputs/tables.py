"""A table, however it was saved, as rows of cells that know their lines."""

import csv
import io
import re
from dataclasses import dataclass
from pathlib import PureWindowsPath
from typing import Any

from calcdoc.inputs.files import Unreadable, decoded
from calcdoc.inputs.gef import gef_rows, is_gef
from calcdoc.inputs.quantities import readings
from calcdoc.inputs.workbooks import is_workbook, read_sheets

MAX_ROWS = 20_000


@dataclass(frozen=True)
class Row:
    line: int
    cells: tuple[str, ...]

    def cell(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""


@dataclass(frozen=True)
class Table:
    file: str
    sheet: str
    rows: list[Row]
    """Those that hold anything."""
    void: int = 0
    """Records that the file itself marks as empty."""

    def counted(self, used: int, skipped: int) -> str:
        """For the report, which holds no path of the machine that made it."""
        where = PureWindowsPath(self.file).name + (f", lembar “{self.sheet}”" if self.sheet else "")
        skipped += self.void
        return (
            f"Berkas {where}: {used} baris dipakai" + f"; {skipped} baris tanpa bacaan dilewati" * bool(skipped) + "."
        )


def read_table(data: bytes, file: str, sheet: str | None, item: str) -> Table:
    """Of several sheets, the one that is named, or else the one called like the `item`."""
    if is_workbook(data):
        table = Table(file, *_chosen_sheet(data, sheet, item))
    elif is_gef(text := decoded(data)):
        records, void = gef_rows(text)
        table = Table(file, "", [Row(line, tuple(map(_plain_number, cells))) for line, cells in records], void)
    else:
        table = Table(file, "", _text_rows(text))
    _refuse_long(len(table.rows))
    return table


def _refuse_long(rows: int) -> None:
    if rows > MAX_ROWS:
        raise Unreadable(f"has over {MAX_ROWS} rows; check that it is the right file, or thin the readings out")


def _chosen_sheet(data: bytes, wanted: str | None, item: str) -> tuple[str, list[Row]]:
    sheets = {name: rows for name, rows in read_sheets(data, merged=True) if any(map(any, rows))}
    names = [name for name in sheets if name.strip().lower() == (wanted or item).lower()]
    names = names or ([] if wanted else list(sheets))
    if len(names) != 1:
        raise Unreadable(f"its sheets are {', '.join(list(sheets)[:12]) or 'all empty'}; name one with sheet: NAME")
    filled = [(line, cells) for line, cells in enumerate(sheets[names[0]], 1) if any(cell != "" for cell in cells)]
    _refuse_long(len(filled))
    return names[0], [Row(line, tuple(map(_cell_text, cells))) for line, cells in filled]


def _cell_text(cell: Any) -> str:
    return _plain_number(f"{cell:.12g}") if isinstance(cell, float) else " ".join(str(cell).split())


def _plain_number(text: str) -> str:
    """Where the point is known to be decimal, 1.125 must not be taken for 1125."""
    return text + "e0" if len(readings(text)) == 2 else text


def _text_rows(text: str) -> list[Row]:
    _refuse_long(len(re.findall(r"(?m)^.*\w", text)))
    text = re.sub(r"\Asep=.(?=\n)", "", text)  # Excel's own note of the separator.
    delimiter = _delimiter(text)
    if delimiter is None:
        rows = [Row(line, _spaced(words)) for line, words in enumerate(text.split("\n"), 1)]
    else:
        reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
        try:
            rows = [Row(reader.line_num, tuple(" ".join(cell.split()) for cell in cells)) for cells in reader]
        except csv.Error as error:
            raise Unreadable(f"not a table near line {reader.line_num} ({error}); save it again as CSV") from error
    return [row for row in rows if any(row.cells)]


def _spaced(line: str) -> tuple[str, ...]:
    """Cells between spaces; a unit in brackets stays with its heading."""
    return tuple(re.findall(r"\S+(?:\s+[(\[][^)\]]*[)\]])?", line))


def _delimiter(text: str) -> str | None:
    """The separator of the lines that hold numbers. A comma comes last, since it may be the decimal mark."""
    lines = [line.strip(" ") for line in text.split("\n") if re.search(r"(^|[\t;,|])[\s\"]*[-−]?\d", line)]
    for delimiter in "\t;|":
        if sum(delimiter in line for line in lines) * 2 > len(lines):
            return delimiter
    spaced = sum(len(line.split()) > 1 and not re.search(r",\s|\s,|\"", line) for line in lines)
    return None if spaced * 2 > len(lines) else ","


@dataclass(frozen=True)
class Reading:
    value: float
    decimals: int
    other: float | None = None
    """What it may mean instead, where nothing in the table tells."""


def read_numbers(cells: list[str]) -> list[Reading | None]:
    """The numbers of one table; None for a cell that holds none.

    A cell such as 1.250 is read with the decimal mark that the table's other cells show.
    """
    cleaned = [cell.replace("−", "-") for cell in cells]
    meanings = [readings(cell) for cell in cleaned]
    marks = {
        match[1]
        for cell, meaning in zip(cleaned, meanings, strict=True)
        if len(meaning) == 1 and (match := re.search(r"([.,])\d+$", cell)) and cell.count(match[1]) == 1
    }
    result: list[Reading | None] = []
    for cell, meaning in zip(cleaned, meanings, strict=True):
        if not meaning:
            result.append(None)
        elif len(meaning) == 2 and marks and cell[-4] not in marks:
            result.append(Reading(meaning[1], 0))
        else:
            fraction = re.search(r"[.,](\d+)(e0)?$", cell)
            other = meaning[1] if meaning[1:] and not marks else None
            result.append(Reading(meaning[0], len(fraction[1]) if fraction else 0, other))
    return result
