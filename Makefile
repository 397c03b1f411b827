PYTHON := .venv/bin/python
SOURCE := __init__.py api.py plugin processing_provider indoorgml formats core
export QT_QPA_PLATFORM ?= offscreen

.PHONY: demo setup test lint bench fuzz docs qgis zip i18n

demo: setup
	@$(PYTHON) examples/demo.py build/demo

setup:
	@bash scripts/setup.sh

test: setup
	$(PYTHON) -m pytest -q -n 2

lint: setup
	$(PYTHON) -m ruff check .
	$(PYTHON) -m ruff format --check .
	cd .venv/plugins && ../bin/python -m mypy --config-file ../../pyproject.toml -p indoor_planner
	$(PYTHON) -m bandit --quiet --recursive $(SOURCE)
	$(PYTHON) -m flake8 --select QGS1,QGS3,QGS4 $(SOURCE)

bench: setup
	$(PYTHON) -m pip install --quiet --disable-pip-version-check pymoo extremitypathfinder \
		"numpy==$$($(PYTHON) -c 'import numpy; print(numpy.__version__)')"
	/usr/bin/python3 -m venv build/peers
	build/peers/bin/python -m pip install --quiet --disable-pip-version-check spopt 'pulp<4' ortools pyvispoly
	$(PYTHON) benchmarks/peers.py build/peers/bin/python
	$(PYTHON) benchmarks/scale.py
	$(PYTHON) benchmarks/refusals.py
	$(PYTHON) benchmarks/loading.py
	$(PYTHON) benchmarks/polytech.py
	$(PYTHON) benchmarks/real_plans.py
	$(PYTHON) benchmarks/drawings.py
	$(PYTHON) benchmarks/ifc_models.py
	$(PYTHON) benchmarks/camera_designs.py
	$(PYTHON) benchmarks/galleries.py
	$(PYTHON) benchmarks/covering_tables.py
	$(PYTHON) benchmarks/set_cover.py
	$(PYTHON) benchmarks/landmarks.py
	$(PYTHON) benchmarks/routes.py
	$(PYTHON) benchmarks/indoorgml_files.py
	$(PYTHON) benchmarks/beacons.py
	$(PYTHON) benchmarks/beacon_methods.py
	$(PYTHON) benchmarks/beacon_accuracy.py

fuzz: setup
	$(PYTHON) tests/fuzz.py 180 2>build/fuzz.log

docs: setup
	$(PYTHON) scripts/reference.py > docs/algorithms.md

i18n: setup
	$(PYTHON) scripts/catalogues.py

zip:
	python3 scripts/package.py dist

qgis: setup
	env -u QT_QPA_PLATFORM scripts/qgis examples/sample_building.gpkg
