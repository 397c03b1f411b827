"""What the plugin from its ZIP adds to the start of the QGIS window: importing, the provider and the menu."""

from __future__ import annotations

import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests"))
from support.installing import install_zip, profile

STARTS = 5
SCRIPT = """
import os, time
from qgis import utils
started = time.perf_counter()
if not utils.isPluginLoaded("indoor_planner") and utils.loadPlugin("indoor_planner"):
    if utils.startPlugin("indoor_planner"):
        print(time.perf_counter() - started, flush=True)
os._exit(0)
"""


def main() -> None:
    for language in ("en_GB", "de_DE"):
        with tempfile.TemporaryDirectory() as folder:
            plugins, environment = profile(Path(folder), f"[locale]\noverrideFlag=true\nuserLocale={language}\n")
            install_zip(plugins)
            settings = plugins.parents[1] / "QGIS" / "QGIS3.ini"
            settings.write_text(settings.read_text().replace("indoor_planner=true", "indoor_planner=false"))
            Path(folder, "script.py").write_text(SCRIPT)
            command = ["xvfb-run", "-a", "qgis", "--nologo", "--noversioncheck", "--code", Path(folder, "script.py")]
            environment["QT_QPA_PLATFORM"] = "xcb"
            seconds = [
                float(subprocess.run(command, env=environment, capture_output=True).stdout) for _ in range(STARTS)
            ]
        later = statistics.median(seconds[1:])
        print(f"Loading in {language}: {seconds[0]:.3f} s at first, then a median of {later:.3f} s.")


if __name__ == "__main__":
    main()
