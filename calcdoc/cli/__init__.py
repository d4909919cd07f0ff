"""The command line. Exit status: 0 nothing fails, 1 a check fails, 2 the input is wrong or nothing could be written."""

import gc
import io
import json
import sys
from importlib.resources import files
from pathlib import Path
from typing import Annotated

import typer

from calcdoc.cli import display
from calcdoc.errors import InputError, OutputError
from calcdoc.project import load
from calcdoc.project.loading import PROJECT_FILE
from calcdoc.project.running import run
from calcdoc.project.schema import json_schema
from calcdoc.report import as_json, formats, render
from calcdoc.report.files import write_all
from calcdoc.results import Results
from calcdoc.version import __version__

app = typer.Typer(
    help="Structural calculation reports to SNI 2847:2019, from a YAML file.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
)

ProjectPath = Annotated[Path, typer.Argument(metavar="PROJECT", help="A YAML file, or a folder holding project.yaml.")]
Strict = Annotated[bool, typer.Option("--strict", help="Exit with 1 also when a check lacks its input.")]


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"calcdoc {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    pass


def _finish(results: Results, strict: bool) -> typer.Exit:
    return typer.Exit(int(results.status == "fail" or (strict and results.status == "incomplete")))


def _calculated(project: Path, *, printed: bool = True) -> tuple[Path, Results]:
    loaded = load(project)
    results = run(loaded, printed=printed)
    for warning in results.warnings:
        print(warning, file=sys.stderr)
    return loaded.path, results


@app.command()
def build(
    project: ProjectPath,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="DIR", help="Default: output/ beside the project file.")
    ] = None,
    to: Annotated[str, typer.Option(metavar="FORMATS", help="Any of pdf, html, json, with commas.")] = "pdf,html,json",
    strict: Strict = False,
) -> None:
    """Write laporan.pdf, laporan.html and results.json."""
    try:
        wanted = formats(to)
    except ValueError as error:
        raise OutputError(f"--to: {error}") from error
    file, results = _calculated(project)
    # Two project files in one folder must not overwrite each other's report.
    usual = file.parent / "output" / ("" if file.name == PROJECT_FILE else file.stem)
    written = render(results, output or usual, to=wanted)
    display.summary(results)
    for path in written:
        print(f"Wrote {path}")
    raise _finish(results, strict)


@app.command()
def check(
    project: ProjectPath,
    as_data: Annotated[bool, typer.Option("--json", help="Print the results as JSON.")] = False,
    strict: Strict = False,
) -> None:
    """Calculate only, and print each item's ratio and verdict."""
    _, results = _calculated(project, printed=as_data)
    if as_data:
        sys.stdout.write(as_json(results))
    else:
        display.summary(results)
    raise _finish(results, strict)


@app.command()
def init(directory: Annotated[Path, typer.Argument(metavar="DIR", help="Made if it does not exist.")]) -> None:
    """Write a commented starter project."""
    starter = {file.name: file.read_bytes() for file in files("calcdoc.cli").joinpath("starter").iterdir()}
    for name in sorted(starter):
        if (directory / name).exists():
            raise OutputError(f"{directory / name} exists already; nothing was written. Choose another folder")
    for path in sorted(write_all(directory, starter)):
        print(f"Wrote {path}")
    print(f"Edit it, then run: calcdoc build {directory}")


@app.command()
def schema() -> None:
    """Print the JSON Schema of a project file, for editors."""
    print(json.dumps(json_schema(), indent=1))


@app.command()
def clauses() -> None:
    """List every clause that calcdoc cites, and how it was confirmed."""
    display.clauses()


def main() -> None:
    gc.set_threshold(200_000)  # Sheets and tables are many long-lived objects, not worth scanning again and again.
    for stream in sys.stdout, sys.stderr:
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")  # A Windows console may lack Ø or ≤.
    try:
        app()
    except (InputError, OutputError) as error:
        print(error, file=sys.stderr)
        sys.exit(2)
