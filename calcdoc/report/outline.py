"""Numbers the chapters, steps, tables and figures, and gathers what the front and back matter list."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from calcdoc.sheet.blocks import Block, Check, Figure, Note, Reference, Step, Table
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.symbols import glyphs
from calcdoc.sheet.text import Text, plain

FIRST_SHEET = 3
"""After the summary and the design basis."""


@dataclass(frozen=True)
class Numbered:
    block: Block
    number: str

    @property
    def kind(self) -> str:
        return type(self.block).__name__.lower()

    @property
    def anchor(self) -> str:
        return f"{self.kind}-{self.number}"


@dataclass(frozen=True)
class Part:
    number: str
    title: str
    blocks: list[Numbered]


@dataclass(frozen=True)
class Chapter:
    number: int
    sheet: Sheet
    parts: list[Part]

    @property
    def checks(self) -> list[Numbered]:
        return [item for part in self.parts for item in part.blocks if isinstance(item.block, Check)]


def title(sheets: Sequence[Sheet]) -> str:
    subjects = {sheet.subject for sheet in sheets}
    if "structure" in subjects:
        return "Laporan Perhitungan Struktur"
    if len(subjects) > 1:
        return "Laporan Uji Tanah dan Laboratorium"
    return "Laporan Penyelidikan Tanah" if "soil" in subjects else "Laporan Uji Laboratorium"


def chapters(sheets: Sequence[Sheet]) -> list[Chapter]:
    return [_chapter(number, sheet) for number, sheet in enumerate(sheets, FIRST_SHEET)]


def _chapter(number: int, sheet: Sheet) -> Chapter:
    parts: list[Part] = []
    captioned: Counter[type] = Counter()
    for index, section in enumerate((section for section in sheet.sections if section.blocks), 1):
        blocks, steps = [], 0
        for block in section.blocks:
            label = ""
            if isinstance(block, Step | Check):
                steps += 1
                label = f"{number}.{index}.{steps}"
            elif isinstance(block, Table | Figure):
                captioned[type(block)] += 1
                label = f"{number}.{captioned[type(block)]}"
            blocks.append(Numbered(block, label))
        parts.append(Part(f"{number}.{index}", section.title, blocks))
    return Chapter(number, sheet, parts)


def notation(sheets: Sequence[Sheet]) -> dict[str, list[Step]]:
    """For each kind of sheet, the first step that defines each symbol: Latin letters, then Greek."""
    by_title: dict[str, dict[str, Step]] = {}
    for sheet in sheets:
        for step in sheet.steps:
            by_title.setdefault(sheet.title, {}).setdefault(step.symbol, step)

    def order(step: Step) -> tuple[str, str, str]:
        written = glyphs(step.symbol)
        return written.base.replace("ℓ", "l").replace("′", "").lower(), written.base, written.subscript

    return {title: sorted(steps.values(), key=order) for title, steps in by_title.items()}


def citations(sheets: Sequence[Sheet]) -> list[Reference]:
    """Every reference that is cited: standards first, clauses in numerical order."""
    cited = {
        block.reference
        for sheet in sheets
        for block in sheet.blocks
        if isinstance(block, Step | Check | Note | Table) and block.reference
    }

    def order(ref: Reference) -> tuple[bool, str, list[str], str]:
        numbers = [part.zfill(4) for part in ref.clause.split(" ")[-1].split(".")]
        return not ref.source.startswith("SNI"), ref.source, numbers, ref.title

    return sorted(cited, key=order)


def materials(sheets: Sequence[Sheet]) -> list[tuple[str, Text, list[str]]]:
    """Each material with the items that use it."""
    users: dict[tuple[str, Text], list[str]] = {}
    for sheet in sheets:
        for material in dict.fromkeys(sheet.materials):
            users.setdefault(material, []).append(sheet.id)
    return sorted(((name, text, ids) for (name, text), ids in users.items()), key=lambda row: (row[0], plain(row[1])))


def conventions(sheets: Iterable[Sheet]) -> list[Text]:
    return list(dict.fromkeys(text for sheet in sheets for text in sheet.conventions))
