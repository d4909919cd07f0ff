"""A cone test in the Geotechnical Exchange Format, as a table."""

import re

from calcdoc.inputs.files import Unreadable

_QUANTITIES = {"1": "depth", "2": "qc", "3": "fs"}


def is_gef(text: str) -> bool:
    return text.lstrip().upper().startswith("#GEFID")


def gef_rows(text: str) -> tuple[list[tuple[int, tuple[str, ...]]], int]:
    """Line and cells of a header and of each record; and how many records were void."""
    lines = text.split("\n")
    end = next((at for at, line in enumerate(lines) if line.strip().upper().startswith("#EOH")), None)
    if end is None:
        raise Unreadable("a GEF file without #EOH; export it again")

    def fields(key: str) -> list[list[str]]:
        found = (re.match(rf"#{key}\s*=(.*)", line.strip(), re.IGNORECASE) for line in lines[:end])
        return [[part.strip() for part in match[1].split(",")] for match in found if match]

    # Names and order vary; the last number says what a column holds.
    columns = {
        int(info[0]) - 1: f"{_QUANTITIES[info[-1]]} ({info[1].split(' ')[0]})"
        for info in fields("COLUMNINFO")
        if len(info) >= 4 and info[0].isdecimal() and 0 < int(info[0]) < 250 and info[-1] in _QUANTITIES
    }
    voids = {int(void[0]) - 1: _value(void[-1]) for void in fields("COLUMNVOID") if void[0].isdecimal()}
    width = max(columns, default=0) + 1
    rows, void = [(end + 1, tuple(columns.get(at, "") for at in range(width)))], 0
    for line, record in enumerate(lines[end + 1 :], end + 2):
        if not (cells := re.findall(r"[^\s;,|!]+", record)):
            continue
        if any(at in voids and _value(cells[at]) == voids[at] for at in columns if at < len(cells)):
            void += 1
        else:
            rows.append((line, tuple(cell if at in columns else "" for at, cell in enumerate(cells[:width]))))
    return rows, void


def _value(text: str) -> float | str:
    try:
        return float(text)
    except ValueError:
        return text
