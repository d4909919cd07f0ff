"""The joint of beams and columns in a special moment frame."""

from calcdoc.members.joint.model import JointInput, prepare
from calcdoc.members.joint.sheet import calculate

__all__ = ["JointInput", "calculate", "prepare"]
