import os
import subprocess

from installing import install_zip, profile
from known_answers import ROOT


def test_from_the_zip_to_a_beacon_plan_in_the_real_window(tmp_path):
    plugins, environment = profile(tmp_path)
    install_zip(plugins)
    environment |= {"QT_QPA_PLATFORM": "xcb", "OUTCOME": str(tmp_path / "outcome")}
    if "SCREENSHOTS" in environment:
        environment["SCREENSHOTS"] = os.path.abspath(environment["SCREENSHOTS"])
    command = ["xvfb-run", "-a", "-s", "-screen 0 1400x1000x24", "qgis", "--nologo", "--noversioncheck"]
    command += ["--code", ROOT / "tests" / "window_script.py"]
    done = subprocess.run(command, env=environment, cwd=tmp_path, capture_output=True, text=True, timeout=240)
    assert (tmp_path / "outcome").exists(), done.stderr + done.stdout
    assert (tmp_path / "outcome").read_text() == "ok"
