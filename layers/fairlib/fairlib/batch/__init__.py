"""Many datasets at once: where their identifiers come from, running them, and the repository report."""
