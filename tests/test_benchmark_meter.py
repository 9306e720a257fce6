"""The benchmarks' stopwatch reports the command's own cost, and its failures."""

import sys
from pathlib import Path
from runpy import run_path

import pytest

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="the benchmarks need POSIX")

PROCESSES = run_path(str(Path(__file__).parents[1] / "benchmarks" / "processes.py"))
WATCH = PROCESSES["Stopwatch"](repeats=1, cpu=False)


def python(code, **options):
    return WATCH.once([sys.executable, "-c", code], **options)


def test_peak_memory_is_the_commands_and_not_its_callers():
    ballast = b"x" * 200_000_000
    run = python("print(len(b'x' * 100_000_000))")
    assert run.output == "100000000\n"
    assert 100 < run.memory < len(ballast) / 1e6


def test_a_command_that_fails_gives_no_figure():
    with pytest.raises(PROCESSES["Failed"], match="ended with 1: no solver"):
        python("raise SystemExit('no solver')")


def test_a_command_past_its_limit_gives_no_figure():
    with pytest.raises(PROCESSES["Failed"]):
        python("import time; time.sleep(60)", limit=0.1)
