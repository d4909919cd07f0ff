"""From results to files. Knows blocks, never a footing or a column."""

import json
import os
from collections.abc import Iterable
from pathlib import Path

from calcdoc.report.files import write_all
from calcdoc.results import Results

FILES = {"pdf": "laporan.pdf", "html": "laporan.html", "json": "results.json"}


def render(
    results: Results, directory: str | os.PathLike[str], *, to: str | Iterable[str] = ("pdf", "html", "json")
) -> list[Path]:
    """Write the report into `directory` and return the files. Either all are written, or `OutputError` is raised."""
    wanted = formats(to)
    contents: dict[str, bytes] = {}
    if {"pdf", "html"} & set(wanted):
        # Imported here, so that calculating alone loads neither matplotlib nor a PDF engine.
        from calcdoc.report import pdf
        from calcdoc.report.html import Pages

        engine = pdf.Engine() if "pdf" in wanted else None
        pages = Pages(results)
        if engine:
            contents["pdf"] = engine.convert(pages.html(paged=True))
        if "html" in wanted:
            contents["html"] = pages.html(paged=False).encode()
    if "json" in wanted:
        contents["json"] = as_json(results).encode()
    return write_all(Path(directory), {FILES[name]: content for name, content in contents.items()})


def formats(to: str | Iterable[str]) -> list[str]:
    names = [name.strip().lower() for name in (to.split(",") if isinstance(to, str) else to)]
    unknown = [name for name in names if name not in FILES]
    if unknown or not names:
        raise ValueError(f"'{','.join(unknown)}' is not a format; choose from {', '.join(FILES)}")
    return names


def as_json(results: Results) -> str:
    return json.dumps(results.to_dict(), indent=1, allow_nan=False) + "\n"
