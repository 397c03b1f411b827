PYTHON := .venv/bin/python
export QT_QPA_PLATFORM ?= offscreen

.PHONY: demo setup test lint bench docs qgis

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

bench: setup
	$(PYTHON) -m pip install --quiet --disable-pip-version-check pymoo extremitypathfinder \
		"numpy==$$($(PYTHON) -c 'import numpy; print(numpy.__version__)')"
	$(PYTHON) benchmarks/polytech.py
	$(PYTHON) benchmarks/real_plans.py
	$(PYTHON) benchmarks/galleries.py
	$(PYTHON) benchmarks/covering_tables.py
	$(PYTHON) benchmarks/set_cover.py
	$(PYTHON) benchmarks/landmarks.py
	$(PYTHON) benchmarks/routes.py
	$(PYTHON) benchmarks/indoorgml_files.py
	$(PYTHON) benchmarks/beacons.py
	$(PYTHON) benchmarks/beacon_methods.py

docs: setup
	$(PYTHON) scripts/reference.py > docs/algorithms.md

qgis: setup
	env -u QT_QPA_PLATFORM scripts/qgis examples/sample_building.gpkg
