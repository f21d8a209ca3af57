"""Where the command keeps a user's own state: updated vocabularies and the cache."""

import os
from pathlib import Path


def home_folder() -> Path:
    if chosen := os.environ.get("FAIRGAUGE_HOME"):
        return Path(chosen)
    base = os.environ.get("XDG_DATA_HOME") or os.environ.get("LOCALAPPDATA")
    return Path(base or os.path.expanduser("~/.local/share")) / "fairgauge"  # noqa: PTH111 - never raises
