"""Throwaway PostgreSQL and Redis on free loopback ports."""

import os
import secrets
import shutil
import signal
import socket
import subprocess
import tempfile
import time
from pathlib import Path

import psycopg
import redis

from tests.programs import program


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def eventually(condition, *, seconds=60, ignoring=()):
    """The condition's first true value."""
    deadline = time.monotonic() + seconds
    while True:
        try:
            if value := condition():
                return value
        except ignoring:
            if time.monotonic() > deadline:
                raise
        assert time.monotonic() < deadline, f"still not so after {seconds} s"
        time.sleep(0.1)


class Service:
    process = None
    stop_signal = signal.SIGTERM

    def __enter__(self):
        self.start()
        return self

    def __exit__(self, *_):
        self.stop()

    def stop(self, how=None):
        if self.process and self.process.poll() is None:
            self.process.send_signal(how or self.stop_signal)
            self.process.wait(60)


class PostgreSQL(Service):
    stop_signal = signal.SIGINT

    def __init__(self):
        self.port, self.folder = free_port(), Path(tempfile.mkdtemp(prefix="labcal-postgresql-"))
        # PostgreSQL refuses to run as root.
        self.options = {
            "user": "nobody" if os.getuid() == 0 else None,
            "cwd": self.folder,
            "stdout": subprocess.DEVNULL,
        }
        if self.options["user"]:
            shutil.chown(self.folder, "nobody")
        arguments = ["-D", "data", "-U", "labcal", "-A", "trust", "-E", "UTF8", "--no-locale", "--no-sync"]
        subprocess.run([program("initdb"), *arguments], check=True, **self.options)

    def __exit__(self, *_):
        self.stop()
        shutil.rmtree(self.folder)

    def start(self):
        arguments = ["-D", "data", "-h", "127.0.0.1", "-p", str(self.port), "-k", "", "-F"]
        self.process = subprocess.Popen([program("postgres"), *arguments], stderr=subprocess.DEVNULL, **self.options)
        eventually(lambda: self.execute("SELECT 1"), ignoring=psycopg.OperationalError)

    def url(self, database="postgres"):
        return f"postgresql://labcal@127.0.0.1:{self.port}/{database}"

    def execute(self, statement):
        with psycopg.connect(self.url(), autocommit=True) as connection:
            return connection.execute(statement)

    def new_database(self):
        name = f"labcal_{secrets.token_hex(4)}"
        self.execute(f"CREATE DATABASE {name}")
        return self.url(name)


class Redis(Service):
    def __init__(self):
        self.port = free_port()
        self.url = f"redis://127.0.0.1:{self.port}/0"

    def start(self):
        arguments = ["--bind", "127.0.0.1", "--port", str(self.port), "--save", ""]
        self.process = subprocess.Popen([program("redis-server"), *arguments], stdout=subprocess.DEVNULL)
        with redis.Redis.from_url(self.url) as client:
            eventually(client.ping, ignoring=redis.ConnectionError)
