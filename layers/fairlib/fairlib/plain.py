"""Other people's text, made harmless for a terminal."""

import re

# Controls, line separators, direction overrides and lone surrogates. Joiners stay: some scripts need them.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")


def printable(text: str) -> str:
    """On one line, with nothing that moves the cursor or changes the direction of what follows."""
    return _UNPRINTABLE.sub(" ", text)
