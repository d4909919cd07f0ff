"""The stair."""

from calcdoc.members.stair.model import StairInput
from calcdoc.members.stair.sheet import calculate, prepare

__all__ = ["StairInput", "calculate", "prepare"]
