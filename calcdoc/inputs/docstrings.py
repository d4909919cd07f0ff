"""The docstring under each field of a model. Pydantic would read them all at import, which slows every command."""

import ast
import contextlib
import inspect
import sys
from itertools import pairwise
from typing import Any

from pydantic import BaseModel


def descriptions(model: type[BaseModel]) -> dict[str, str]:
    """By field, those of its base classes included."""
    found: dict[str, str] = {}
    for owner in reversed(model.__mro__):
        if owner.__module__.startswith("calcdoc") and hasattr(sys.modules[owner.__module__], owner.__name__):
            with contextlib.suppress(OSError):
                body = getattr(ast.parse(inspect.getsource(owner)).body[0], "body", [])
                found |= {
                    ast.unparse(field.target): str(text.value.value)
                    for field, text in pairwise(body)
                    if isinstance(field, ast.AnnAssign)
                    and isinstance(text, ast.Expr)
                    and isinstance(text.value, ast.Constant)
                }
    return found


def describe(schema: dict[str, Any], model: type[BaseModel]) -> None:
    for key, text in descriptions(model).items():
        schema["properties"].get(key, {})["description"] = text
