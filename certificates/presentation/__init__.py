"""Chains and histories as diagrams, plots and JSON."""
