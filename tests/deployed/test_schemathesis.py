import os
import subprocess
import sys
from pathlib import Path

import pytest

pytestmark = pytest.mark.emulator


def test_no_generated_request_gets_a_server_error(emulator, tmp_path):
    """Identifiers that it makes up lead nowhere: the functions' proxy forwards only to a test's own sites."""
    command = [
        *(Path(sys.executable).with_name("schemathesis"), "run", f"{emulator.url}/openapi.json", "--url", emulator.url),
        *("--header", f"Authorization: Bearer {emulator.token}", "--checks", "not_a_server_error"),
        *(
            "--seed",
            "1",
            "--max-examples",
            os.environ.get("FAIRGAUGE_TEST_EXAMPLES", "8"),
            "--phases",
            "coverage,fuzzing",
        ),
        *("--request-timeout", "60", "--max-redirects", "0", "--suppress-health-check", "all", "--no-color"),
    ]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stdout[-6000:]
