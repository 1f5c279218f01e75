PYTHON ?= python3
BIN := .venv/bin

.PHONY: site serve check test lint bench

site: .venv/base.stamp
	$(BIN)/python -m generator build

serve: site
	$(BIN)/python -m generator serve

check: .venv/base.stamp
	$(BIN)/python -m generator check

test: .venv/test.stamp
	$(BIN)/python -m pytest

lint: .venv/dev.stamp
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache

bench: .venv/test.stamp
	$(BIN)/python -m benchmarks $(ONLY)

# base, or one of the extras of pyproject.toml
.venv/%.stamp: pyproject.toml constraints.txt
	test -x $(BIN)/pip || $(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet -c constraints.txt -e '.$(if $(filter base,$*),,[$*])'
	touch $@
