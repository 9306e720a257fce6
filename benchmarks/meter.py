"""Run a command, and write what it cost to a file: `meter.py FILE SECONDS COMMAND...`.

On Linux a process inherits its parent's peak memory as the floor of its own. So each command is
started from this small process, and not from the benchmark, which has read large results.
"""

import os
import signal
import sys
import time


def main(report: str, limit: str, *command: str) -> int:
    start = time.perf_counter()
    child = os.posix_spawn(command[0], command, os.environ)
    signal.signal(signal.SIGALRM, lambda *_: os.kill(child, signal.SIGKILL))
    signal.setitimer(signal.ITIMER_REAL, float(limit))
    _, status, usage = os.wait4(child, 0)
    wall = time.perf_counter() - start
    signal.setitimer(signal.ITIMER_REAL, 0)
    megabytes = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6
    with open(report, "w", encoding="utf-8") as file:
        print(wall, usage.ru_utime + usage.ru_stime, megabytes, file=file)
    return os.waitstatus_to_exitcode(status)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
