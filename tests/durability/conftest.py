import subprocess
import sys

import pytest

from tests.installed import ROOT


@pytest.fixture(scope="session")
def sample_backup(tmp_path_factory):
    path = tmp_path_factory.mktemp("sample") / "sample.zip"
    subprocess.run([sys.executable, "-m", "tests.durability.sample_backup", path], cwd=ROOT, check=True)
    return path
