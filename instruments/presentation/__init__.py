"""Histories, checks and studies as plots and sentences, for pages and reports."""
