import pytest

from labcal.environment import lone_demo_folder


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
