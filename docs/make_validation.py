"""Writes the published examples of validation.md by running their tests, which fail while it is out of date."""

import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
HEADING = "## Published examples\n"
INTRODUCTION = """
Written by `python docs/make_validation.py` from the tests. Values are converted to the units of `results.json`.
"Transcription" marks figures that were read in a copy, not in the original. Some values are a source's example
worked again apart from calcdoc, and so have more digits than its page.
"""


def main():
    sys.path.insert(0, str(ROOT))
    from tests.support import published

    published.collected = found = {}
    if status := pytest.main([str(ROOT / "tests"), "-m", "published"]):
        return status
    head = "| Value | Published | calcdoc | Difference | Note |\n|---|---|---|---|---|\n"
    tables = (f"\n### {source}\n\n{head}" + "\n".join(rows) + "\n" for source, rows in sorted(found.items()))
    kept = published.PAGE.read_text(encoding="utf-8").partition(HEADING)[0]
    published.PAGE.write_text(kept + HEADING + INTRODUCTION + "".join(tables), encoding="utf-8")
    return 0


if __name__ == "__main__":
    sys.exit(main())
