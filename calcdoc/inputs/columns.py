"""Finds the columns of a table by their headings, and reads them as checked numbers."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from calcdoc.errors import InputError, Problem, Refusal
from calcdoc.inputs.quantities import Range, is_unit, unit_like
from calcdoc.inputs.tables import Row, Table, read_numbers
from calcdoc.sheet.units import Unit

_BRACKETS = re.compile(r"[(\[]([^)\]]*)[)\]]")
_UNIT_AT_END = re.compile(r"(?:^|[\s_,])((?:kgf?|kn|t|ton)[/_](?:cm|m)\^?[2²]?|[mk]pa|kn|kgf|[cm]?m|%)$", re.IGNORECASE)
MOST_ERRORS = 20


def split_heading(cell: str) -> tuple[list[str], str]:
    """The names in a header cell, and its unit if it states one."""
    inside = [text.strip() for text in _BRACKETS.findall(cell)]
    name = _BRACKETS.sub(" ", cell).strip()
    stated = [text for text in inside if is_unit(text) and text.lower() != "tf"]  # Tf is the total friction.
    if not stated and (match := _UNIT_AT_END.search(name)):
        stated, name = [match[1].replace("_", "/")], name[: match.start()]
    return [name, *(text for text in inside if text not in stated)], stated[0] if stated else ""


def has_data(row: Row) -> bool:
    """A reading, or what a spreadsheet shows in place of one."""
    return any(re.match(r"[-−+>]?[.,]?\d|#[A-Z]|n/?a$|nan$", cell, re.IGNORECASE) for cell in row.cells)


def is_summary(row: Row) -> bool:
    first = next(filter(None, row.cells), "")
    return bool(re.match(r"(jumlah|total|rata|rerata|mean|average|sum)\b", first, re.IGNORECASE))


def is_headed(cell: str, heading: str) -> bool:
    return heading.lower() in (" ".join(cell.lower().split()), split_heading(cell)[0][0].strip().lower())


def stacked(header: Sequence[Row]) -> list[list[str]]:
    """The cells above each column."""
    width = max((len(row.cells) for row in header), default=0)
    return [[row.cell(index) for row in header if row.cell(index)] for index in range(width)]


def listed(stacks: list[list[str]]) -> str:
    return ", ".join(f"'{' '.join(cells)[:30]}'" for cells in stacks[:15] if cells) or "none"


def named_columns(stacks: list[list[str]], named: Mapping[str, str | None]) -> dict[str, int]:
    """Those that the user names under `columns`."""
    found = {}
    for role, heading in named.items():
        if heading is not None:
            matches = [
                at for at, cells in enumerate(stacks) if any(is_headed(c, heading) for c in [*cells, " ".join(cells)])
            ]
            if len(matches) != 1:
                message = f"{len(matches)} columns are headed '{heading}'; name one of {listed(stacks)}"
                raise Refusal(message, "columns", role)
            found[role] = matches[0]
    return found


@dataclass(frozen=True)
class Columns:
    table: Table
    item: str
    places: dict[str, int]
    headings: dict[str, list[str]]
    rows: list[Row]
    skipped: int

    def texts(self, role: str) -> list[str]:
        return [row.cell(self.places[role]) for row in self.rows]

    def stated_unit(self, role: str) -> str:
        cells = self.headings[role][::-1]
        # Anything else in the last brackets is a unit that is not known, and must not be ignored.
        other = re.search(r"[(\[]\s*(k?si|psi|lbf?|kips?|ft|in(?:ch)?)\s*[)\]]", cells[0], re.IGNORECASE)
        bare = [cells[0]] if cells[1:] and is_unit(cells[0]) else []
        return next(filter(None, [*bare, other and other[1], *(split_heading(cell)[1] for cell in cells)]), "")

    def unit(self, role: str, usual: Unit) -> Unit:
        if not (stated := self.stated_unit(role)) or not usual.name:
            return usual
        if (unit := unit_like(stated, usual)) is None:
            raise Refusal(f"'{' '.join(self.headings[role])}' cannot be in {stated}; use {usual.name}", "file")
        return unit

    def numbers(self, role: str, limits: Range, usual: Unit | None = None) -> list[float]:
        """In N and mm. `usual` is the unit of a column that states none."""
        unit, texts = self.unit(role, usual or limits.unit), self.texts(role)
        every = read_numbers([*texts, *(cell for other in self.places for cell in self.texts(other))])
        faults, values = [], []
        for row, text, reading in zip(self.rows, texts, every, strict=False):
            values.append(reading.value * unit.factor if reading else 0.0)
            where = f"'{text}' under '{' '.join(self.headings[role])}'"
            if reading is None:
                faults.append((row.line, f"{where} is not a number; type the reading"))
            elif reading.other is not None and limits.holds(reading.other * unit.factor):
                if limits.holds(values[-1]):
                    faults.append((row.line, f"{where} may be {reading.other:g} too; add a decimal or drop the mark"))
                values[-1] = reading.other * unit.factor
            elif not limits.holds(values[-1]):
                faults.append((row.line, f"{where} is outside {limits}; check it, and put its unit in the heading"))
        self.refuse(faults)
        return values

    def refuse(self, faults: list[tuple[int, str]]) -> None:
        if faults:
            raise InputError(Problem(self.table.file, line, self.item, text) for line, text in faults[:MOST_ERRORS])

    def how_read(self, units: Mapping[str, Unit]) -> str:
        """For the report."""
        columns = ", ".join(
            f"{at + 1} “{' '.join(self.headings[role])}”"
            + (f" dalam {units[role].label}" if role in units and units[role].name else "")
            for role, at in sorted(self.places.items(), key=lambda pair: pair[1])
        )
        return f"{self.table.counted(len(self.rows), self.skipped)} Kolom {columns}."


def find_columns(table: Table, item: str, spellings: Mapping[str, str], named: Mapping[str, str]) -> Columns:
    """`spellings` are each role's headings, in lower case without spaces."""
    if unknown := set(named) - set(spellings):
        raise Refusal(f"there is no column {unknown.pop()}; use one of {', '.join(spellings)}", "columns")
    roles = {word: role for role, words in spellings.items() for word in words.split()}

    def role_of(cell: str) -> str | None:
        keys = (re.sub(r"[^a-z0-9ε]", "", name.lower()) for name in split_heading(cell)[0])
        own = (role for role, heading in named.items() if is_headed(cell, heading))
        return next(own, None) or next((roles[key] for key in keys if key in roles), None)

    rows = table.rows
    heads = [at for at, row in enumerate(rows[:200]) if any(map(role_of, row.cells)) and not has_data(row)]
    if not heads:
        message = f"{table.file} has no heading that is recognised; name them with columns: {{{next(iter(spellings))}"
        raise Refusal(message + ": HEADING}", "file")
    start = next((at for at in range(heads[0], len(rows)) if has_data(rows[at])), len(rows))
    header = rows[heads[0] : start]
    stacks = stacked(header)
    places = named_columns(stacks, named)
    for at, cells in enumerate(stacks):
        role = role_of(" ".join(cells)) or next(filter(None, map(role_of, reversed(cells))), None)
        if role is None or role in named or at in places.values():
            continue
        if role in places:
            both = listed([stacks[places[role]], cells])
            raise Refusal(f"{both} both look like {role}; name the right one with columns: {{{role}: ...}}", "file")
        places[role] = at
    repeats = {row.cells for row in rows[:start]}

    def is_reading(row: Row) -> bool:
        filled = sum(bool(row.cell(at)) for at in places.values())
        return row.cells not in repeats and not is_summary(row) and filled + has_data(row) > 1

    kept = list(filter(is_reading, rows[start:]))
    found = Columns(table, item, places, {role: stacks[at] for role, at in places.items()}, kept, 0)
    comma = "more numbers than headings; with decimal commas, separate the columns with ;"
    found.refuse([(row.line, comma) for row in kept if any(read_numbers(list(row.cells[len(stacks) :])))])
    if not kept:
        raise Refusal(f"{table.file} holds no rows of numbers under its header; check the file", "file")
    return Columns(table, item, places, found.headings, kept, len(rows) - start - len(kept))
