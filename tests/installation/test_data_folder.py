import sqlite3
from contextlib import closing

import pytest

from labcal.environment import database, lone_demo_folder


@pytest.mark.parametrize(
    ("started", "settings", "is_the_demo"),
    [
        (["labcal-demo"], {}, True),
        ([], {}, False),
        (["labcal-demo", "labcal"], {}, False),
        (["labcal-demo"], {"LABCAL_DATA": "elsewhere"}, False),
        (["labcal-demo"], {"DATABASE_URL": "postgresql:///labcal"}, False),
    ],
)
def test_commands_turn_to_the_demo_only_while_it_is_the_one_laboratory(
    tmp_path, monkeypatch, started, settings, is_the_demo
):
    for name, value in {"XDG_DATA_HOME": str(tmp_path), "LABCAL_DATA": "", "DATABASE_URL": "", **settings}.items():
        monkeypatch.setenv(name, value)
    for name in started:
        (tmp_path / name).mkdir()
        (tmp_path / name / "labcal.sqlite3").touch()
    assert lone_demo_folder() == (tmp_path / "labcal-demo" if is_the_demo else None)


def test_sqlites_log_shrinks_again_after_a_large_write(tmp_path, monkeypatch):
    monkeypatch.delenv("DATABASE_URL", raising=False)
    settings, log = database(tmp_path), tmp_path / "labcal.sqlite3-wal"
    with closing(sqlite3.connect(settings["NAME"], isolation_level=None)) as connection:
        connection.executescript(settings["OPTIONS"]["init_command"])
        connection.execute("CREATE TABLE large AS SELECT zeroblob(30000000)")
        assert log.stat().st_size > 30_000_000
        connection.execute("CREATE TABLE small (value)")
        assert log.stat().st_size <= 16 * 2**20
