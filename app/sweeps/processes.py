"""How a sweep's workers are started. It imports no stage, so that they can be started first."""

import multiprocessing
import os
import signal
import sys
from importlib import import_module
from multiprocessing.context import BaseContext

_STAGES = "edif.sweeps.stages"


def cores() -> int:
    """Those that this process may use, which in a container are fewer than the machine's."""
    affinity = getattr(os, "sched_getaffinity", None)
    return len(affinity(0)) if affinity else os.cpu_count() or 1


def worker_context() -> BaseContext:
    """Where it can, it copies workers from one process that has done all the importing.

    Called before the jobs are planned, it lets that process import meanwhile.
    """
    if sys.platform == "win32":
        return multiprocessing.get_context("spawn")
    from multiprocessing import forkserver

    forkserver.set_forkserver_preload([_STAGES])
    # That process inherits the deafness, or Ctrl-C during its imports would print a traceback.
    handler = signal.signal(signal.SIGINT, signal.SIG_IGN)
    try:
        forkserver.ensure_running()
    finally:
        signal.signal(signal.SIGINT, handler)
    return multiprocessing.get_context("forkserver")


def start_worker() -> None:
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # Ctrl-C ends it without a traceback.
    import_module(_STAGES)
    from threadpoolctl import threadpool_limits

    threadpool_limits(1)  # In case the library was loaded before its variable was set.
