"""What `pip install` gives works from any folder. The dependencies are borrowed from the tests' own environment."""

import shutil
import subprocess
import sys
import sysconfig
import venv

import pytest
import requests

from tests.installation import job
from tests.installed import ROOT, Installation
from tests.programs import program


def run(*command, **options):
    return subprocess.run(list(map(str, command)), check=True, stdout=subprocess.PIPE, text=True, **options).stdout


def wheel(folder):
    run(sys.executable, "-m", "build", "--wheel", "--no-isolation", "--outdir", folder, ROOT)
    return next(folder.glob("*.whl"))


def git_url(folder):
    """A repository of the files as they are now, committed or not."""
    git = [program("git"), "-c", "user.name=Tests", "-c", "user.email=tests@example.org", "-c", "commit.gpgsign=false"]
    for name in run(*git, "ls-files", "--cached", "--others", "--exclude-standard", cwd=ROOT).splitlines():
        if (ROOT / name).exists():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, folder / name)
    for step in (["init", "--quiet"], ["add", "."], ["commit", "--quiet", "--message", "Everything"]):
        run(*git, *step, cwd=folder)
    return f"git+{folder.as_uri()}"


@pytest.mark.parametrize("source", [wheel, git_url])
def test_an_installed_package_does_the_main_job(tmp_path, source):
    (tmp_path / "source").mkdir()
    environment = tmp_path / "environment"
    venv.create(environment)
    python = environment / "bin" / "python"
    packages = next(environment.glob("lib/*/site-packages"))
    (packages / "borrowed.pth").write_text(sysconfig.get_path("purelib"))
    run(
        python,
        "-m",
        "pip",
        "install",
        "--no-deps",
        "--no-index",
        "--no-build-isolation",
        "--ignore-installed",
        source(tmp_path / "source"),
    )
    assert run(python, "-c", "import budgets; print(budgets.__file__)", cwd=tmp_path).startswith(str(packages))

    with Installation(tmp_path / "elsewhere", programs=python.parent) as installation:
        job.do_the_main_job(installation.serve().found())
        for asset in ("labcal/labcal.css", "labcal/grids.js", "fonts/SourceSansPro-Regular.otf"):
            assert requests.get(f"{installation.url}/static/{asset}", timeout=30).ok
