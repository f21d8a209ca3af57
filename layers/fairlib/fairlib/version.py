"""The release number, for packaging, reports and the User-Agent."""

__version__ = "0.1.0"
