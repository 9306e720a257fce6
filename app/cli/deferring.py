"""Put off work that a short process may never need.

This changes the interpreter's state, so the command line does it and the Python API does not.
"""

import atexit
import gc
import sys
from importlib.util import LazyLoader, find_spec, module_from_spec

UNUSED = "f2py", "testing", "ma", "polynomial", "fft"


def collect_garbage_rarely() -> None:
    """A run makes many small objects and little garbage, so looking for it is mostly waste."""
    gc.set_threshold(300_000)
    atexit.register(gc.freeze)


def import_numpy_lightly() -> None:
    """Load the `UNUSED` parts of numpy only if something uses them.

    Importing scipy touches every name in numpy, which brings in a Fortran compiler's front end and
    a test framework: a quarter of the whole import.
    """
    import numpy

    for name in UNUSED:
        spec = None if f"numpy.{name}" in sys.modules else find_spec(f"numpy.{name}")
        if spec and spec.loader:
            spec.loader = LazyLoader(spec.loader)
            module = sys.modules[spec.name] = module_from_spec(spec)
            spec.loader.exec_module(module)
            setattr(numpy, name, module)
