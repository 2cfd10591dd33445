"""Throwaway PostgreSQL, Redis and S3 on free loopback ports."""

import os
import re
import secrets
import shutil
import signal
import socket
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import psycopg
import redis
import requests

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


class Bucket(Service):
    """A mock of S3. Its settings keep boto3 from looking anywhere else, for a server or for credentials."""

    def __init__(self):
        self.port = free_port()
        self.endpoint = f"http://127.0.0.1:{self.port}"
        self.settings = {
            "LABCAL_FILES_URL": f"s3://labcal/files?endpoint={self.endpoint}&region=us-east-1",
            "AWS_ACCESS_KEY_ID": "testing",
            "AWS_SECRET_ACCESS_KEY": "testing",
            "AWS_SESSION_TOKEN": "",
            "AWS_EC2_METADATA_DISABLED": "true",
            "AWS_CONFIG_FILE": os.devnull,
            "AWS_SHARED_CREDENTIALS_FILE": os.devnull,
            "no_proxy": "127.0.0.1",
        }

    def start(self):
        self.process = subprocess.Popen(
            [sys.executable, "-m", "moto.server", "--host", "127.0.0.1", "--port", str(self.port)],
            env=os.environ | self.settings,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
        )
        eventually(lambda: requests.put(f"{self.endpoint}/labcal", timeout=30).ok, ignoring=requests.ConnectionError)

    def keys(self):
        return re.findall(r"<Key>(.*?)</Key>", requests.get(f"{self.endpoint}/labcal", timeout=30).text)
