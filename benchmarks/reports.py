"""Both PDF engines and a rebuild, on the shophouse and ten times its members. Run: python -m benchmarks.reports"""

import gc
import json
import os
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import yaml

EXAMPLE = Path(__file__).parents[1] / "projects" / "ruko-3-lantai"
MEMBERS = "slabs", "stairs", "beams", "columns", "joints", "piles", "pile_caps"


def copied(target, times):
    """Each copy has its own cover, so that no two share a sheet."""
    shutil.copytree(EXAMPLE, target, ignore=shutil.ignore_patterns("output"))
    project = yaml.safe_load((target / "project.yaml").read_text(encoding="utf-8"))
    names = {item["id"] for kind in MEMBERS for item in project[kind]}

    def renamed(node, n):
        if isinstance(node, dict):
            return {key: renamed(value, n) for key, value in node.items()}
        if isinstance(node, list):
            return [renamed(value, n) for value in node]
        return f"{node}-{n}" if isinstance(node, str) and node in names else node

    for kind, cover in zip(MEMBERS, (20, 20, 50, 40, None, None, 75), strict=True):
        project[kind] = [
            renamed(item, n) | ({"cover": cover + n / 4} if cover else {})
            for n in range(times)
            for item in project[kind]
        ]
    (target / "project.yaml").write_text(json.dumps(project, default=str, indent=1))


def measure(cache, *arguments):
    """Seconds and peak MB of one command."""
    start = time.perf_counter()
    command = [sys.executable, "-m", "calcdoc", *map(str, arguments)]
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, env=os.environ | {"CALCDOC_CACHE": str(cache)})
    _, status, usage = os.wait4(process.pid, 0)
    assert os.waitstatus_to_exitcode(status) in (0, 1)
    return time.perf_counter() - start, usage.ru_maxrss / 1024


def previewed(file, cache):
    """Seconds of the preview's first build, and of the next after one beam is changed."""
    from calcdoc.preview import Preview
    from calcdoc.report.workshop import Workshop

    gc.set_threshold(200_000)  # As the command does.
    preview, times = Preview(file, 0, Workshop(cache), lambda _: None), []
    for _ in range(2):
        start = time.perf_counter()
        preview.build()
        times.append(time.perf_counter() - start)
        assert not preview.state.errors
        file.write_text(file.read_text().replace('"3D10-100"', '"3D10-90"', 1))
    return times


def run(folder, times):
    copied(project := folder / "project", times)
    cache, file = folder / "cache", project / "project.yaml"
    found = {"check": measure("off", "check", project)}
    found["results.json alone"] = measure("off", "build", project, "--to", "json")
    found["Typst, cold"] = measure("off", "build", project, "--to", "pdf", "--pdf-engine", "typst")
    found["HTML, cold"] = measure(cache, "build", project, "--to", "html")
    file.write_text(file.read_text().replace('"D10-150"', '"D10-125"', 1))
    found["HTML, one beam changed"] = measure(cache, "build", project, "--to", "html")
    for engine in ("typst", "weasyprint") if times == 1 else ():
        found[f"{engine}, figures cached"] = measure(cache, "build", project, "--to", "pdf", "--pdf-engine", engine)
    for name, (seconds, memory) in found.items():
        print(f"{times:2} × {name:28} {seconds:6.1f} s {memory:6.0f} MB", flush=True)
    return found


def main():
    with tempfile.TemporaryDirectory() as folder:
        one, ten = (run(Path(folder, str(times)), times) for times in (1, 10))
        previews = [
            previewed(Path(folder, n, "project", "project.yaml"), Path(folder, n, "preview")) for n in ("1", "10")
        ]
    slow, quick = (one[f"{e}, figures cached"][0] - one["results.json alone"][0] for e in ("weasyprint", "typst"))
    rebuilds = [each["HTML, one beam changed"][0] / each["HTML, cold"][0] for each in (one, ten)]
    growth = max(large / small for name in ten for small, large in zip(one[name], ten[name], strict=True))
    print(f"Rendering: Typst is {slow / quick:.1f} times as fast as WeasyPrint")
    print(f"Rebuild over cold build, by the command: {rebuilds[0]:.2f} and {rebuilds[1]:.2f}")
    for cold, warm in previews:
        print(f"The same in the preview: {warm:.1f} s / {cold:.1f} s = {warm / cold:.2f}")
    print(f"Ten times the members: at most {growth:.1f} times the time or memory")
    return int(slow / quick < 10 or max(warm / cold for cold, warm in previews) > 0.25 or growth > 11)


if __name__ == "__main__":
    sys.exit(main())
