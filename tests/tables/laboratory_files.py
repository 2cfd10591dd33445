"""Real exports with their right answers. They are other people's work, and lie outside the repository."""

import json
from pathlib import Path

import pytest

LOGS = Path(__file__).resolve().parents[3] / "shared" / "logs"
EXPECTED = json.loads((LOGS / "expected.json").read_text(encoding="utf-8")) if LOGS.is_dir() else {}

needs_logs = pytest.mark.skipif(not EXPECTED, reason="the real logger files in ../shared/logs are not here")
