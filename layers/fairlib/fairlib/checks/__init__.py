"""Small pure functions of the evidence, each answering one question. Importing a module registers its checks."""

from fairlib.checks import content, description, identifiers, offering, retrieval, rights, semantics, standards
from fairlib.checks.registry import CHECKS, Check

__all__ = [
    "CHECKS",
    "Check",
    "content",
    "description",
    "identifiers",
    "offering",
    "retrieval",
    "rights",
    "semantics",
    "standards",
]
