"""Writes a set of files so that a failure leaves the folder as it was."""

import io
import os
import tempfile
import zipfile
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from calcdoc.errors import OutputError


def zipped(entries: Mapping[str, bytes]) -> bytes:
    """With no time or owner in it, so that the same files give the same bytes."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, data in entries.items():
            member = zipfile.ZipInfo(name)
            member.create_system, member.external_attr = 3, 0o100644 << 16
            archive.writestr(member, data, zipfile.ZIP_DEFLATED)
    return buffer.getvalue()


def write_all(directory: Path, contents: dict[str, bytes]) -> list[Path]:
    targets = [directory / name for name in contents]
    try:
        directory.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix=".calcdoc-", dir=directory) as staging:
            for target in targets:
                with Path(staging, target.name).open("wb") as file:
                    file.write(contents[target.name])
                    file.flush()
                    os.fsync(file.fileno())
            _swap_in(Path(staging), targets)
    except OSError as error:
        raise OutputError(
            f"cannot write to {directory}: {error.strerror or error}; "
            "close the report if it is open in a viewer, or choose another folder"
        ) from error
    return targets


def _swap_in(staging: Path, targets: list[Path]) -> None:
    """Each rename is atomic. If one fails, the earlier ones are undone: a new PDF never lies beside old results."""
    before = {target: target.read_bytes() if target.exists() else None for target in targets}
    done: list[Path] = []
    try:
        for target in targets:
            (staging / target.name).replace(target)
            done.append(target)
    except BaseException:
        for target in done:
            with suppress(OSError):
                if (old := before[target]) is None:
                    target.unlink()
                else:
                    (staging / target.name).write_bytes(old)
                    (staging / target.name).replace(target)
        raise
