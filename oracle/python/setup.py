"""Puts the C library into the package: the one that QREFINE_LIBRARY names, or the checkout's."""

import os
import re
import shutil
import subprocess
import tempfile
from pathlib import Path

from setuptools import Distribution, setup
from setuptools.command.build_py import build_py

ROOT = Path(__file__).resolve().parents[2]
LIBRARY = "libqrefine.so.1"


def built_library(scratch: Path) -> Path:
    """Brings the checkout's build/ up to date if there is one, and else builds in `scratch`."""
    folder = ROOT / "build"
    if not (folder / "CMakeCache.txt").exists():
        folder = scratch
        subprocess.run(["cmake", "-S", ROOT, "-B", folder, "-DCMAKE_BUILD_TYPE=Release",
                        "-DCMAKE_UNITY_BUILD=ON", "-DQREFINE_BUILD_TESTS=OFF"], check=True)
    jobs = str(os.cpu_count() or 1)
    subprocess.run(["cmake", "--build", folder, "--target", "qrefine_c", "-j", jobs], check=True)
    return folder / LIBRARY


class BuildWithLibrary(build_py):  # type: ignore[misc]
    def run(self) -> None:
        super().run()
        package = Path(self.build_lib, "qrefine")
        package.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory() as scratch:
            library = os.environ.get("QREFINE_LIBRARY") or built_library(Path(scratch))
            shutil.copy(library, package / LIBRARY)


class ForOnePlatform(Distribution):  # type: ignore[misc]
    def has_ext_modules(self) -> bool:
        return True


version = re.findall(r"project\(qrefine\s+VERSION (\S+)", (ROOT / "CMakeLists.txt").read_text())[0]
setup(version=version, cmdclass={"build_py": BuildWithLibrary}, distclass=ForOnePlatform)
