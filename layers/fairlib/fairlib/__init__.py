"""Automated FAIR assessment of research data."""
