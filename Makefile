# QGIS's packages serve the system's Python, which may not be the first on the path.
PYTHON ?= /usr/bin/python3
INSTALL = sh scripts/install_packages.sh
QGIS = qgis python3-qgis qgis-providers python3-pyproj python3-numpy python3-gdal

# Runs a command under QGIS 3.40, where that tool is at hand.
NEWER ?= $(wildcard ../shared/tools/with-newer-qgis)
TESTS ?= -n 2

.PHONY: demo test zip lint bench docs screenshots

demo: zip
	@$(INSTALL) $(QGIS)
	$(PYTHON) scripts/demo.py

test:
	@$(INSTALL) $(QGIS) qttools5-dev-tools fonts-dejavu-core gdal-bin poppler-utils xvfb xauth \
		python3-pytest python3-pytest-xdist python3-scipy python3-ezdxf
	OPENBLAS_NUM_THREADS=1 $(PYTHON) -m pytest $(TESTS)

zip:
	@$(INSTALL) python3 qttools5-dev-tools
	$(PYTHON) scripts/build_zip.py $(if $(REPOSITORY),--repository "$(REPOSITORY)")

# mypy and Bandit read the unpacked zip: it is the source, under its package's name.
lint: zip .venv-lint/ready
	.venv-lint/bin/ruff check
	.venv-lint/bin/ruff format --check
	rm -rf build/lint && $(PYTHON) -m zipfile -e dist/controlfit.zip build/lint
	MYPYPATH=build/lint:scripts .venv-lint/bin/mypy --explicit-package-bases \
		build/lint/controlfit scripts/*.py
	.venv-lint/bin/bandit --quiet --recursive build/lint/controlfit
	.venv-lint/bin/flake8 --select QGS1,QGS4 build/lint/controlfit

bench: zip .venv-bench/ready
	@$(INSTALL) $(QGIS) gdal-bin
	$(NEWER) $(PYTHON) scripts/bench_layers.py
	$(NEWER) $(PYTHON) scripts/bench_rasters.py
	$(PYTHON) scripts/bench_panel.py
	$(PYTHON) scripts/bench_pairs.py
	$(PYTHON) scripts/bench_command.py
	.venv-bench/bin/python scripts/bench_fits.py

# Rewrites what is made from the source: the reference, and the catalogues' English side.
docs:
	$(PYTHON) scripts/reference.py
	$(PYTHON) scripts/catalogue.py

screenshots: zip
	@$(INSTALL) $(QGIS) xvfb xauth imagemagick poppler-utils fonts-dejavu-core
	$(PYTHON) scripts/screenshots.py

.venv-%/ready: scripts/requirements-%.txt
	@$(INSTALL) python3-venv
	$(PYTHON) -m venv --clear $(@D)
	$(@D)/bin/pip install --quiet --requirement $<
	touch $@
