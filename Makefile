PYTHON ?= python3
BIN := .venv/bin
INSTALL := $(BIN)/python -m pip install --disable-pip-version-check --constraint constraints.txt --editable

# The matrices are small, and work is shared out by process.
export OMP_NUM_THREADS ?= 1
export OPENBLAS_NUM_THREADS ?= 1

.PHONY: reports lab test quick notebooks benchmark mutants

reports: .venv/installed
	$(BIN)/bearinglib build

lab: .venv/installed
	$(BIN)/jupyter lab notebooks

test: .venv/installed-for-tests
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/pytest --numprocesses 2 --dist loadfile --no-loadscope-reorder

# The tests that need no kernel, browser or PDF: about a minute.
quick: .venv/installed-for-tests
	$(BIN)/ruff check
	$(BIN)/pytest --numprocesses 2 --exitfirst --failed-first --quiet tests/models tests/units tests/compare tests/show tests/sheets

# Rerun the notebooks in place, so that nbval has new outputs to compare with.
notebooks: .venv/installed
	$(BIN)/python tools/store_notebooks.py notebooks/lessons/*.ipynb notebooks/*.ipynb

benchmark: .venv/installed
	$(BIN)/python -m benchmarks

mutants: .venv/installed-for-tests
	$(BIN)/python tools/mutants.py

.venv/installed: pyproject.toml constraints.txt
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Python 3.11 or newer is needed: make PYTHON=python3.11")'
	test -x $(BIN)/python || $(PYTHON) -m venv .venv
	$(INSTALL) .
	touch $@

.venv/installed-for-tests: .venv/installed
	$(INSTALL) '.[test]'
	touch $@
