import os
import subprocess

import pytest
from support.installing import install_zip, profile
from support.known_answers import ROOT


@pytest.mark.parametrize("scene", ["use_the_plugin", "disturb_its_runs", "speak_german"])
def test_from_the_zip_in_the_real_window(scene, tmp_path):
    plugins, environment = profile(tmp_path)
    install_zip(plugins)
    environment |= {"QT_QPA_PLATFORM": "xcb", "OUTCOME": str(tmp_path / "outcome"), "SCENE": scene}
    if "SCREENSHOTS" in environment:
        environment["SCREENSHOTS"] = os.path.abspath(environment["SCREENSHOTS"])
    command = ["xvfb-run", "-a", "-s", "-screen 0 1400x1000x24", "qgis", "--nologo", "--noversioncheck"]
    command += ["--lang", "de"] * (scene == "speak_german")
    command += ["--code", ROOT / "tests" / "plugin" / "window_script.py"]
    done = subprocess.run(command, env=environment, cwd=tmp_path, capture_output=True, text=True, timeout=240)
    assert (tmp_path / "outcome").exists(), done.stderr + done.stdout
    assert (tmp_path / "outcome").read_text() == "ok"
