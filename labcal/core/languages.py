"""The languages in which a certificate can be issued."""

LANGUAGES = {"en": "English", "de": "German", "fr": "French", "es": "Spanish"}
