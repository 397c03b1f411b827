import configparser
import re
import shutil
import subprocess
import sys

import pytest
from support.installing import install_zip, profile, repository
from support.known_answers import ROOT
from support.layers import SAMPLE

GERMAN = "[locale]\noverrideFlag=true\nuserLocale=de\n"


def place_devices(folder, environment):
    command = [shutil.which("qgis_process.bin") or "qgis_process", "run", "indoorplanner:placedevices", "--"]
    command += [f"INPUT={SAMPLE['INPUT']}", "LEVELS=0", "OUTPUT=a.gpkg", "REPORT=a.html", "TIME_LIMIT=2"]
    done = subprocess.run(command, env=environment, cwd=folder, capture_output=True, text=True)
    return done.stdout + done.stderr


@pytest.mark.parametrize("way", ["zip", "clone"])
def test_the_main_job_in_german_in_an_empty_profile(tmp_path, way):
    plugins, environment = profile(tmp_path, GERMAN)
    if way == "zip":
        install_zip(plugins)
    else:
        subprocess.run(["git", "clone", "-q", repository(tmp_path / "origin"), plugins / "indoor_planner"], check=True)
    assert "Abdeckung: 100 %" in place_devices(tmp_path, environment)
    assert "Montageliste" in (tmp_path / "a.html").read_text(encoding="utf-8")


def test_without_shapely_it_says_what_to_install(tmp_path):
    plugins, environment = profile(tmp_path)
    install_zip(plugins)
    (tmp_path / "shapely.py").write_text("raise ModuleNotFoundError")
    assert re.search("needs shapely.*pip install", place_devices(tmp_path, environment | {"PYTHONPATH": str(tmp_path)}))


@pytest.mark.parametrize("way", ["wheel", "url"])
def test_the_manuals_example_after_pip_install(tmp_path, way):
    pytest.importorskip("wheel", reason="building offline needs the wheel package")
    pip, offline = [sys.executable, "-m", "pip"], ["-q", "--no-deps", "--no-index", "--no-build-isolation"]
    source = f"git+{repository(tmp_path / 'origin')}"
    if way == "wheel":
        subprocess.run([*pip, "wheel", *offline, "-w", tmp_path, source], check=True)
        [source] = tmp_path.glob("*.whl")
    subprocess.run([*pip, "install", *offline, "--target", tmp_path / "site", source], check=True)
    example = re.findall(r"```python\n(.*?)```", (ROOT / "docs" / "scripting.md").read_text(encoding="utf-8"), re.S)[-1]
    without = "import sys; sys.modules['qgis'] = sys.modules['osgeo'] = None"
    script = f"{without}\n{example}\nprint(sys.modules['indoor_planner'].__file__)"
    done = subprocess.run([sys.executable, "-c", script], cwd=tmp_path / "site", capture_output=True, text=True)
    assert done.stdout.startswith("4 4 1.0") and str(tmp_path) in done.stdout, done.stderr
    assert "Office" in (tmp_path / "site" / "building.gml").read_text()
    wanted = {path.relative_to(ROOT) for top in ("core", "formats", "indoorgml") for path in (ROOT / top).rglob("*.py")}
    assert all((tmp_path / "site" / "indoor_planner" / path).exists() for path in wanted)


def test_the_plugin_and_the_wheel_have_one_version():
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    assert f'version = "{metadata["general"]["version"]}"' in (ROOT / "pyproject.toml").read_text()
