"""What to change in the record at hand, and what each change is worth. Nothing here touches the network."""

from fairlib.fixes.conflicts import find_conflicts
from fairlib.fixes.proposal import propose_fixes

__all__ = ["find_conflicts", "propose_fixes"]
