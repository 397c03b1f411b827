"""The plugin in a QGIS profile of its own, away from the checkout."""

import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import shapely

from support.known_answers import ROOT


def profile(folder, settings=""):
    """The plugin folder of an empty profile, and the environment for it. Of the checkout it has only shapely."""
    home, packages = folder / "profiles" / "default", folder / "packages"
    (home / "QGIS").mkdir(parents=True)
    (home / "QGIS" / "QGIS3.ini").write_text(f"[PythonPlugins]\nindoor_planner=true\nprocessing=true\n{settings}")
    packages.mkdir()
    for entry in Path(shapely.__file__).parents[1].glob("shapely*"):
        (packages / entry.name).symlink_to(entry)
    kept = {name: value for name, value in os.environ.items() if not name.startswith(("QGIS", "PYTHON"))}
    own = {"QGIS_CUSTOM_CONFIG_PATH": str(folder), "PYTHONPATH": str(packages), "PATH": f"/usr/bin:{kept['PATH']}"}
    return home / "python" / "plugins", kept | own


def install_zip(plugins):
    done = subprocess.run(
        [sys.executable, ROOT / "scripts" / "package.py", plugins.parent], capture_output=True, text=True
    )
    with zipfile.ZipFile(done.stdout.strip()) as archive:
        archive.extractall(plugins)


def repository(folder):
    """A git URL of the files as they are now."""
    shutil.copytree(ROOT, folder, ignore=shutil.ignore_patterns(".*", "build", "dist", "__pycache__", "*.egg-info"))
    for words in ("init -q", "add .", "-c user.name=Test -c user.email=test@example.org commit -qm All"):
        subprocess.run(["git", *words.split()], cwd=folder, check=True)
    return folder.as_uri()
