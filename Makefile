# `make demo` and `make test` do their own set-up. Set PYTHON to choose an interpreter (3.11 or later).
PYTHON ?= python3
BIN := .venv/bin

.PHONY: renew demo test test-lowest lint benchmark pango dejavu browser

demo: .venv/installed pango
	$(BIN)/studyreport build examples -f html,pdf -o reports

test: .venv/installed pango dejavu browser
	$(BIN)/pytest -n auto --maxprocesses 4

# Every `>=` in pyproject.toml is taken as `==`. Those versions have wheels for Python 3.11, not for every later one.
test-lowest: .venv-lowest/installed pango dejavu browser
	.venv-lowest/bin/pytest -n auto --maxprocesses 4

lint: .venv/installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

renew: .venv/installed
	$(BIN)/python tests/report/test_kept_reports.py

benchmark: .venv/installed
	$(BIN)/python benchmarks/run.py

.venv/installed: pyproject.toml
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Python 3.11 or later is needed: make PYTHON=python3.11")'
	@$(PYTHON) -m venv .venv || { sh .ci/system-package venv && $(PYTHON) -m venv .venv; }
	$(BIN)/python -m pip install --quiet --editable '.[dev]'
	$(BIN)/python -m compileall -q studyreport
	@touch $@

.venv-lowest/installed: .venv/installed
	$(PYTHON) -m venv --clear .venv-lowest
	grep -o '"[A-Za-z0-9_.-]\{1,\}>=[0-9.]*' pyproject.toml | sed 's/"//; s/>=/==/' > .venv-lowest/lowest.txt
	.venv-lowest/bin/python -m pip install --quiet --constraint .venv-lowest/lowest.txt --editable '.[dev]'
	@touch $@

# Without these, the tests that need them are skipped.
pango: .venv/installed
	@$(BIN)/python -c 'import weasyprint' >/dev/null 2>&1 || sh .ci/system-package pango || true

# The page in a browser is tested in DejaVu, the widest of the usual fonts.
dejavu:
	@fc-list 'DejaVu Serif:bold' 2>/dev/null | grep -q . || sh .ci/system-package dejavu || true

browser:
	@{ command -v chromium || command -v chromium-browser || command -v google-chrome; } >/dev/null || sh .ci/system-package chromium || true
