"""The slab."""

from calcdoc.members.slab.model import SlabInput
from calcdoc.members.slab.preparation import prepare
from calcdoc.members.slab.sheet import calculate

__all__ = ["SlabInput", "calculate", "prepare"]
