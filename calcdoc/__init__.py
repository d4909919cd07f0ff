"""Structural calculation reports to SNI 2847:2019.

The names below are the whole public interface. Submodules are internal and may change in any release.
"""

from calcdoc.errors import InputError, OutputError
from calcdoc.project import Project, calculate, load
from calcdoc.report import render
from calcdoc.results import Results
from calcdoc.version import __version__

__all__ = ["InputError", "OutputError", "Project", "Results", "__version__", "calculate", "load", "render"]
