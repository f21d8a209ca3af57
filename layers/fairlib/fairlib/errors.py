"""The errors that callers can act on."""


class FairgaugeError(Exception):
    """Base of every error that fairgauge raises on purpose."""


class InputError(FairgaugeError, ValueError):
    """The caller's input cannot be used. The message is one line that names the cause."""
