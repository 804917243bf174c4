"""Compile the modules that are imported. Only the build uses this, through compile.js."""

import py_compile
import sys
import tempfile
from importlib import import_module
from importlib.util import cache_from_source
from pathlib import Path
from zipfile import ZipFile

IMPORTED_LATE = ["numpy.random", "numpy.ma", "_ast_unparse", "_colorize"]
WITH_DOCSTRINGS = ("numpy", "elsp_teach", "website", "pyodide", "_pyodide")  # the others are smaller without them


def write(target: str) -> None:
    """Each file gets the name under which Python will look for it, within the standard library or the packages."""
    for name in IMPORTED_LATE:
        import_module(name)
    specs = [getattr(module, "__spec__", None) for module in list(sys.modules.values())]
    sources = {spec.origin: spec for spec in specs if spec and str(spec.origin).endswith(".py")}
    with ZipFile(target, "w") as archive, tempfile.TemporaryDirectory() as scratch:
        source, compiled = Path(scratch, "source.py"), Path(scratch, "compiled.pyc")
        for origin, spec in sorted(sources.items()):
            source.write_bytes(spec.loader.get_data(origin))
            mode = py_compile.PycInvalidationMode.UNCHECKED_HASH
            has_help = spec.name.startswith(WITH_DOCSTRINGS)
            py_compile.compile(str(source), str(compiled), origin, True, 0 if has_help else 2, mode)
            root = max((folder for folder in sys.path if origin.startswith(f"{folder}/")), key=len)
            name = origin.removeprefix(f"{root}/")
            archive.write(compiled, cache_from_source(name) if name.startswith("elsp_teach/") else f"{name}c")
