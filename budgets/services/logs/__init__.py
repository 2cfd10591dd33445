"""From loggers' files to a session's readings or a study's runs."""
