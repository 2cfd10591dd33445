"""What LabCal takes from its surroundings: the data folder, the secret key, its services and its address."""

import contextlib
import os
import secrets
import tempfile
from pathlib import Path
from typing import Any, cast
from urllib.parse import parse_qsl, unquote, urlsplit

import dj_database_url
from django.core.exceptions import ImproperlyConfigured

_SQLITE = "labcal.sqlite3"
# Without the size limit, a log that one large import has grown keeps its size for as long as LabCal runs.
_SQLITE_PRAGMAS = {"journal_mode": "WAL", "synchronous": "FULL", "fullfsync": "ON", "journal_size_limit": 2**24}
_MAIL_PORTS = {"smtp": 25, "smtp+tls": 587, "smtps": 465}
# Left to the system's defaults, a server that has vanished holds a request for many minutes.
_POSTGRESQL_OPTIONS = {
    "connect_timeout": 5,
    "keepalives_idle": 10,
    "keepalives_interval": 5,
    "keepalives_count": 3,
    "tcp_user_timeout": 25_000,
}


def data_folder() -> Path:
    folder = Path(os.environ.get("LABCAL_DATA") or _user_folder("labcal")).expanduser().resolve()
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    except OSError as error:
        raise ImproperlyConfigured(
            f"The data folder {folder} cannot be made ({error.strerror}). Set LABCAL_DATA to a writable folder."
        ) from error
    return folder


def lone_demo_folder() -> Path | None:
    """That of `scripts/run --demo`, where no other laboratory is set or has been started."""
    if os.environ.get("LABCAL_DATA") or os.environ.get("DATABASE_URL") or (_user_folder("labcal") / _SQLITE).exists():
        return None
    return folder if ((folder := _user_folder("labcal-demo")) / _SQLITE).exists() else None


def _user_folder(name: str) -> Path:
    return Path(os.environ.get("XDG_DATA_HOME") or Path.home() / ".local" / "share") / name


def secret_key(folder: Path) -> str:
    path = folder / "secret-key"
    if not path.exists():
        # Web and workers may start together: a link appears whole or not at all, and the first one wins.
        with tempfile.NamedTemporaryFile("w", dir=folder) as draft:
            draft.write(secrets.token_urlsafe(48))
            draft.flush()
            os.fsync(draft.fileno())
            with contextlib.suppress(FileExistsError):
                os.link(draft.name, path)
    return path.read_text().strip()


def database(folder: Path) -> dict[str, Any]:
    url = os.environ.get("DATABASE_URL")
    if not url:
        return _with_sqlite_options({"ENGINE": "django.db.backends.sqlite3", "NAME": folder / _SQLITE})
    if urlsplit(url).scheme not in {"postgres", "postgresql", "sqlite"}:
        raise ImproperlyConfigured("DATABASE_URL must look like postgresql://user:password@host:5432/name.")
    parsed = dict(dj_database_url.parse(url, conn_max_age=60, conn_health_checks=True))
    if url.startswith("sqlite"):
        return _with_sqlite_options(parsed)
    return parsed | {"OPTIONS": _POSTGRESQL_OPTIONS | cast(dict[str, Any], parsed.get("OPTIONS", {}))}


def file_store() -> dict[str, Any]:
    """The data folder, or the bucket that LABCAL_FILES_URL names. boto3 finds the credentials."""
    if not (url := os.environ.get("LABCAL_FILES_URL")):
        return {"BACKEND": "django.core.files.storage.FileSystemStorage"}
    parts = urlsplit(url)
    query = dict(parse_qsl(parts.query))
    if parts.scheme != "s3" or not parts.netloc or "@" in parts.netloc or query.keys() - {"endpoint", "region"}:
        raise ImproperlyConfigured(
            "LABCAL_FILES_URL must look like s3://bucket/folder?endpoint=https://s3.example.org&region=name. "
            "The credentials belong in AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY."
        )
    # Slow to import, and few need it.
    from botocore.config import Config  # type: ignore[import-untyped]

    patience = {"connect_timeout": 5, "read_timeout": 20, "retries": {"mode": "standard", "total_max_attempts": 2}}
    options = {
        "bucket_name": parts.netloc,
        "location": parts.path.strip("/"),
        "endpoint_url": query.get("endpoint"),
        "region_name": query.get("region"),
        "max_memory_size": 8 * 2**20,
        "client_config": Config(s3={"addressing_style": "path" if "endpoint" in query else "auto"}, **patience),
    }
    return {"BACKEND": "storages.backends.s3.S3Storage", "OPTIONS": options}


def recovery_seconds() -> int:
    text = os.environ.get("LABCAL_RECOVERY_SECONDS") or "30"
    if not text.isdecimal() or not 1 <= int(text) <= 600:
        raise ImproperlyConfigured("LABCAL_RECOVERY_SECONDS must be a whole number from 1 to 600.")
    return int(text)


def public_url() -> str:
    url = os.environ.get("LABCAL_URL", "").rstrip("/")
    parts = urlsplit(url)
    if url and (parts.scheme not in {"http", "https"} or not parts.hostname or parts.path):
        raise ImproperlyConfigured("LABCAL_URL must be a scheme and a host, such as https://labcal.example.org.")
    return url


def _with_sqlite_options(settings: dict[str, Any]) -> dict[str, Any]:
    options = {
        "transaction_mode": "IMMEDIATE",
        "timeout": 30,
        "init_command": "; ".join(f"PRAGMA {name}={value}" for name, value in _SQLITE_PRAGMAS.items()),
    }
    return settings | {"OPTIONS": options}


def mail() -> dict[str, Any]:
    """Django's mail settings, or none where LABCAL_MAIL_URL is not set."""
    if not (url := os.environ.get("LABCAL_MAIL_URL")):
        return {}
    parts, sender = urlsplit(url), os.environ.get("LABCAL_MAIL_FROM")
    if parts.scheme not in _MAIL_PORTS or not parts.hostname or not sender:
        raise ImproperlyConfigured(
            "LABCAL_MAIL_URL must look like smtp+tls://user:password@host:587 (or smtp, or smtps), and "
            "LABCAL_MAIL_FROM must hold the sender's address."
        )
    return {
        "EMAIL_HOST": parts.hostname,
        "EMAIL_PORT": parts.port or _MAIL_PORTS[parts.scheme],
        "EMAIL_HOST_USER": unquote(parts.username or ""),
        "EMAIL_HOST_PASSWORD": unquote(parts.password or ""),
        "EMAIL_USE_TLS": parts.scheme == "smtp+tls",
        "EMAIL_USE_SSL": parts.scheme == "smtps",
        "EMAIL_TIMEOUT": 20,
        "DEFAULT_FROM_EMAIL": sender,
    }
