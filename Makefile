# Each target sets up its own environment in .venv. Choose the interpreter with: make demo PYTHON=python3.12
PYTHON ?= python3
BIN := .venv/$(if $(filter Windows_NT,$(OS)),Scripts,bin)
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check --constraint constraints.txt --editable

.PHONY: demo test lint

demo: .venv/has-grader
	$(BIN)/grader demo --out reports

test: .venv/has-test
	$(BIN)/python -m pytest

lint: .venv/has-test .venv/has-lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

.venv/has-python:
	@$(PYTHON) -c "import sys; sys.version_info >= (3, 11) or sys.exit('grader needs Python 3.11 or later: make PYTHON=python3.11 ...')"
	$(PYTHON) -m venv .venv
	@touch $@

.venv/has-grader: .venv/has-python pyproject.toml constraints.txt
	$(INSTALL) .
	@touch $@

.venv/has-test .venv/has-lint: .venv/has-%: .venv/has-python pyproject.toml constraints.txt
	$(INSTALL) ".[$*]"
	@touch $@
