"""Importing customers, instruments and certificate histories from spreadsheets."""
