"""What can go wrong, in a form that names the place and the remedy."""

from collections.abc import Iterable
from dataclasses import dataclass

KeyPath = tuple[str | int, ...]


@dataclass(frozen=True)
class Problem:
    """A message about one place in a user's file."""

    file: str
    line: int | None
    item: str | None
    message: str

    def __str__(self) -> str:
        place = f"{self.file}:{self.line}" if self.line else self.file
        return ": ".join(part for part in (place, self.item, self.message) if part)


class InputError(Exception):
    """The project cannot be calculated. `problems` holds every fault that was found."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(dict.fromkeys(problems))
        super().__init__("\n".join(map(str, self.problems)))


class OutputError(Exception):
    """The report could not be rendered or written."""


class Refusal(Exception):
    """An item's input lies outside what a method covers. `path` leads to the key at fault, from the item."""

    def __init__(self, message: str, *path: str | int) -> None:
        super().__init__(message)
        self.path: KeyPath = path


class CalculationError(ArithmeticError):
    """A step has no finite result, or a solver did not converge."""
