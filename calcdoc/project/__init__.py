"""A whole project: loading it, and running its items in order."""

from calcdoc.project.loading import Project, load
from calcdoc.project.running import calculate

__all__ = ["Project", "calculate", "load"]
