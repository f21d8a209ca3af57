"""The fairgauge command."""
