"""The whole laboratory in one archive."""
