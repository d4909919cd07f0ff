"""What an item may look at while it is being loaded."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, TypeVar

from calcdoc.errors import Refusal
from calcdoc.inputs.fields import Doubts, suggestion
from calcdoc.inputs.files import Sources, Unreadable
from calcdoc.inputs.tables import Table, read_table
from calcdoc.sheet import Caution

T = TypeVar("T")


class Skipped(Exception):
    """An item depends on another whose own errors are already reported."""


@dataclass(frozen=True)
class Context:
    sources: Sources
    earlier: Mapping[str, object | None]
    """Items loaded before this one, by id. None stands for one that has errors."""
    doubts: Doubts = field(default_factory=Doubts)

    @property
    def strengths(self) -> dict[str, float]:
        return self.doubts.strengths

    def warn(self, message: str, text: str) -> None:
        self.doubts.cautions.append(Caution(message, text))

    def table(self, item: Any) -> Table:
        """That of an item with `file` and `sheet`."""
        try:
            return read_table(self.sources.read(item.file), item.file, item.sheet, item.id)
        except Unreadable as error:
            raise Refusal(f"{item.file}: {error}", "file") from error

    def single(self, kind: type[T], key: str) -> T | None:
        """The item under a top-level `key` such as seismic, if the project has it."""
        found = self.earlier.get(key)
        if found is None and key in self.earlier:
            raise Skipped
        return found if isinstance(found, kind) else None

    def find(self, kind: type[T], noun: str, name: str, *path: str | int) -> T:
        """The item called `name`, which the key at `path` refers to."""
        found = self.earlier.get(name)
        if isinstance(found, kind):
            return found
        if found is None and name in self.earlier:
            raise Skipped
        known = [other for other, item in self.earlier.items() if isinstance(item, kind)]
        remedy = suggestion(name, known) if known else f"add it under {noun}s"
        raise Refusal(f"there is no {noun} '{name}'; {remedy}", *path)
