"""Text tables (csv, tsv, txt) as rows of cells that know their lines."""

import csv
import io
import re
from dataclasses import dataclass
from pathlib import Path

from calcdoc.inputs.files import Unreadable, read_text
from calcdoc.inputs.quantities import readings

WORKBOOKS = {".xls", ".xlsx", ".xlsm", ".ods"}


@dataclass(frozen=True)
class Row:
    line: int
    cells: tuple[str, ...]

    def cell(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""


def read_rows(path: Path) -> list[Row]:
    """The rows that hold anything."""
    if path.suffix.lower() in WORKBOOKS:
        raise Unreadable("workbooks are not read; save the sheet as CSV")
    text = read_text(path)
    delimiter = _delimiter(text)
    if delimiter is None:
        rows = [Row(line, _spaced(words)) for line, words in enumerate(text.split("\n"), 1)]
    else:
        reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
        try:
            rows = [Row(reader.line_num, tuple(cell.strip() for cell in cells)) for cells in reader]
        except csv.Error as error:
            raise Unreadable(f"not a table near line {reader.line_num} ({error}); save it again as CSV") from error
    return [row for row in rows if any(row.cells)]


def _spaced(line: str) -> tuple[str, ...]:
    """Cells between spaces; a unit in brackets stays with its heading."""
    return tuple(re.findall(r"\S+(?:\s+[(\[][^)\]]*[)\]])?", line))


def _delimiter(text: str) -> str | None:
    """The separator of the lines that hold numbers. A comma comes last, since it may be the decimal mark."""
    lines = [line.strip(" ") for line in text.split("\n") if re.match(r"[\s\";,|]*-?\d", line)]
    for delimiter in "\t;|":
        if sum(delimiter in line for line in lines) * 2 > len(lines):
            return delimiter
    spaced = sum(len(line.split()) > 1 and not re.search(r",\s|\s,|\"", line) for line in lines)
    return None if spaced * 2 > len(lines) else ","


@dataclass(frozen=True)
class Reading:
    value: float
    decimals: int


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
            fraction = re.search(r"[.,](\d+)$", cell)
            result.append(Reading(meaning[0], len(fraction[1]) if fraction else 0))
    return result
