"""Opens an archive or a report's PDF from anyone. Nothing is unpacked to disk, and nothing in it is run."""

import io
import json
import logging
import re
import zipfile
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path, PurePosixPath
from typing import Any

from calcdoc.bundle import DESCRIPTION, RESULTS, SUMS, sha256
from calcdoc.errors import InputError, Problem
from calcdoc.inputs.files import Sources
from calcdoc.project.loading import Loader
from calcdoc.report.seal import broken_seal

MAX_BYTES = 500_000_000
MAX_FILES = 2000


class Foreign(InputError):
    """A sound file that calcdoc did not make."""


def refusal(path: Path, message: str, kind: type[InputError] = InputError) -> InputError:
    return kind([Problem(path.name, None, None, message)])


@dataclass(frozen=True)
class Opened:
    path: Path
    entries: dict[str, bytes]
    """Those that match their hash."""
    faults: list[str]

    def data(self, name: str) -> dict[str, Any]:
        try:
            found = json.loads(self.entries[name])
        except (KeyError, ValueError, RecursionError):
            found = None
        if not isinstance(found, dict):
            raise refusal(self.path, f"{name} is missing or altered; run calcdoc verify on it")
        if found.get("format") != 1:
            raise refusal(self.path, "is in a later format; update calcdoc")
        return found

    @property
    def description(self) -> dict[str, Any]:
        found = self.data(DESCRIPTION)
        tables = [found.get(key) for key in ("project", "files", "versions")]
        if not (all(isinstance(t, dict) for t in tables) and isinstance(found.get("project_file"), str)):
            raise refusal(self.path, f"{DESCRIPTION} is not as calcdoc writes it; ask for the archive again")
        return found

    @property
    def files(self) -> dict[str, bytes]:
        """The data files, by the names that the project file gives them."""
        places = self.description["files"].items()
        return {name: self.entries[place] for name, place in places if isinstance(place, str) and place in self.entries}

    def loader(self) -> Loader:
        name = self.description["project_file"]
        if name not in self.entries:
            raise refusal(self.path, "its project file is missing or altered; run calcdoc verify on it")
        return Loader(Path(PurePosixPath(name).name), Sources(None, self.files), self.entries[name])

    @property
    def whole_input(self) -> bool:
        """Whether all that a recalculation needs is as it was."""
        if not {DESCRIPTION, RESULTS} <= set(self.entries):
            return False
        return self.description["project_file"] in self.entries and len(self.files) == len(self.description["files"])


def is_archive(path: Path) -> bool:
    return path.suffix.lower() in (".zip", ".pdf")


def open_archive(path: Path) -> Opened:
    try:
        if not path.is_file():
            raise refusal(path, "no such file; name an archive or a report's PDF")
        if path.stat().st_size > MAX_BYTES:
            raise refusal(path, f"larger than {MAX_BYTES // 10**6} MB; check that it is the right file")
        data = path.read_bytes()
    except OSError as error:
        raise refusal(path, f"cannot be read ({error.strerror}); check its rights") from error
    is_pdf = data.startswith(b"%PDF") or path.suffix.lower() == ".pdf"
    faults: list[str] = []
    found = _attachments(path, data, faults) if is_pdf else _members(path, data, faults)
    if not faults and not {SUMS, DESCRIPTION} & set(found) and not (is_pdf and b"%calcdoc-sha256" in data):
        raise refusal(path, "not an archive or a PDF of calcdoc, or its attachments were removed", Foreign)
    if is_pdf and (fault := broken_seal(data)):
        faults.append(fault)
    if SUMS not in found:
        return Opened(path, {}, faults or [f"{SUMS} is missing"])
    lines = found.pop(SUMS).decode(errors="replace").split("\n")[:-1]
    listed = {match[2]: match[1] for line in lines if (match := re.fullmatch(r"([0-9a-f]{64})  (.+)", line))}
    if len(listed) != len(lines) or not {DESCRIPTION, RESULTS} <= set(listed):
        faults.append(f"{SUMS} is damaged or incomplete")
    hashes = {name: sha256(content) for name, content in found.items()}
    if is_pdf:  # Attachments have no folders, so they are known by their content.
        by_hash = {hashes[name]: content for name, content in found.items()}
        entries = {name: by_hash[digest] for name, digest in listed.items() if digest in by_hash}
        faults += [f"{name} is missing or does not match its hash" for name in listed if name not in entries]
        return Opened(path, entries, faults)
    entries = {name: found[name] for name, digest in listed.items() if hashes.get(name) == digest}
    faults += [f"{n} {'does not match its hash' if n in found else 'is missing'}" for n in listed if n not in entries]
    faults += [f"{name} was added" for name in found if name not in listed]
    return Opened(path, entries, faults)


def _refuse_oversize(path: Path, sizes: Iterable[int]) -> None:
    total = 0
    for count, size in enumerate(sizes, 1):
        if (total := total + size) > MAX_BYTES or count > MAX_FILES:
            raise refusal(path, f"holds over {MAX_FILES} files or {MAX_BYTES // 10**6} MB, and is not unpacked")


def _members(path: Path, data: bytes, faults: list[str]) -> dict[str, bytes]:
    found: dict[str, bytes] = {}
    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
    except (zipfile.BadZipFile, ValueError, NotImplementedError) as error:
        if not data.startswith(b"PK") and path.suffix.lower() != ".zip":
            raise refusal(path, "not an archive or a PDF of calcdoc", Foreign) from error
        faults.append("the zip is damaged or cut short")
        return found
    members = [member for member in archive.infolist() if not member.is_dir()]
    if not {SUMS, DESCRIPTION} & {member.filename for member in members}:
        return found
    _refuse_oversize(path, (member.file_size for member in members))
    for member in members:
        if member.filename in found:
            faults.append(f"{member.filename} stands twice")
        try:
            if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise NotImplementedError  # The other methods unpack without a bound.
            with archive.open(member) as file:
                found[member.filename] = file.read(member.file_size + 1)
        except Exception:  # zipfile raises nearly anything for a damaged member.
            found[member.filename] = b"\0unreadable"
    return found


def _attachments(path: Path, data: bytes, faults: list[str]) -> dict[str, bytes]:
    import pypdf

    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    found: dict[str, bytes] = {}

    def sizes() -> Iterable[int]:
        for attachment in pypdf.PdfReader(io.BytesIO(data)).attachment_list:
            found[attachment.alternative_name or attachment.name] = content = attachment.content
            yield len(content)

    try:
        _refuse_oversize(path, sizes())
    except InputError:
        raise
    except Exception:  # As does pypdf for a damaged file.
        faults.append("the PDF is damaged or cut short")
    return found
