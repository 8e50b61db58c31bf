PYTHON ?= python3
BIN := .venv/bin
READY := .venv/.installed
ON_ALL_CORES := --numprocesses auto --maxprocesses 6 --dist loadfile

# An active conda environment that was made from this folder's environment.yml is used as it is.
INSTALLED_FROM_HERE := import pathlib, twophase; assert pathlib.Path(twophase.__path__[0]).samefile("lib/twophase")
ifneq ($(and $(CONDA_PREFIX),$(shell "$(CONDA_PREFIX)/bin/python" -c '$(INSTALLED_FROM_HERE)' 2>/dev/null && echo yes)),)
BIN := "$(CONDA_PREFIX)/bin"
READY :=
endif

.PHONY: book lab lint check test pins

book: $(READY)
	$(BIN)/twophase build $(BUILD_OPTIONS)

lab: $(READY) | my_notebooks
	$(BIN)/jupyter lab --ServerApp.root_dir=my_notebooks --LabApp.default_url=/lab/tree/primer.ipynb $(LAB_OPTIONS)

# Made once, so that your edits are safe. Move it away to get fresh copies.
my_notebooks: | $(READY)
	$(BIN)/twophase build
	cp -R _build/html/_sources/notebooks $@

lint: $(READY)
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy

# All that needs no notebook and no browser.
check: lint
	$(BIN)/pytest $(ON_ALL_CORES) --ignore tests/book

test: lint
	$(BIN)/pytest $(ON_ALL_CORES)

.venv/.installed: requirements.txt pyproject.toml
	@$(PYTHON) -c 'import sys; sys.exit(not (3, 11) <= sys.version_info < (3, 15) and "Python 3.11 to 3.14 is needed; name one, as in: make PYTHON=python3.12")'
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --requirement requirements.txt
	$(BIN)/python -m pip install --no-deps --editable .
	touch $@

# After changing the dependencies in pyproject.toml. Needs uv.
pins:
	uv pip compile --quiet --universal --extra book --extra lab --extra dev --python-version 3.11 --no-annotate \
		--custom-compile-command "make pins" --output-file requirements.txt pyproject.toml
