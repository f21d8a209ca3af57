"""Automated FAIR assessment of research data.

The names in `__all__` are the public API. Each is imported on first use, so that scoring starts without a parser.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from fairlib.version import __version__

if TYPE_CHECKING:
    from fairlib.api import assess, collect_draft, collect_evidence, score
    from fairlib.errors import FairgaugeError, InputError
    from fairlib.harvest.options import Options
    from fairlib.model.assessment import Assessment, Outcome
    from fairlib.model.evidence import Evidence
    from fairlib.model.limits import Limits
    from fairlib.model.storage import dump, load_assessment, load_evidence
    from fairlib.report import render
    from fairlib.scoring import load_metric_set
    from fairlib.scoring.declarations import parse_declarations
    from fairlib.web.credentials import Credentials

__all__ = [
    "Assessment",
    "Credentials",
    "Evidence",
    "FairgaugeError",
    "InputError",
    "Limits",
    "Options",
    "Outcome",
    "__version__",
    "assess",
    "collect_draft",
    "collect_evidence",
    "dump",
    "load_assessment",
    "load_evidence",
    "load_metric_set",
    "parse_declarations",
    "render",
    "score",
]

_MODULES = {
    "api": ("assess", "collect_draft", "collect_evidence", "score"),
    "errors": ("FairgaugeError", "InputError"),
    "harvest.options": ("Options",),
    "model.assessment": ("Assessment", "Outcome"),
    "model.evidence": ("Evidence",),
    "model.limits": ("Limits",),
    "model.storage": ("dump", "load_assessment", "load_evidence"),
    "report": ("render",),
    "scoring": ("load_metric_set",),
    "scoring.declarations": ("parse_declarations",),
    "web.credentials": ("Credentials",),
}

if not TYPE_CHECKING:  # so that a type checker still catches a misspelt name

    def __getattr__(name: str) -> object:
        for module, names in _MODULES.items():
            if name in names:
                return getattr(import_module(f"fairlib.{module}"), name)
        raise AttributeError(f"module 'fairlib' has no attribute {name!r}")
