PYTHON ?= python3
BIN := .venv/bin

.PHONY: site serve watch check test sweep quick seen lint lint-scripts bench

site: .venv/base.stamp
	$(BIN)/python -m generator build

serve: site
	$(BIN)/python -m generator serve

watch: .venv/base.stamp
	$(BIN)/python -m generator serve --watch

check: .venv/base.stamp
	$(BIN)/python -m generator check

test: .venv/test.stamp
	$(BIN)/python -m pytest -n auto -m "not sweep"

sweep: .venv/test.stamp
	$(BIN)/python -m pytest -n auto -m sweep

quick: .venv/test.stamp
	$(BIN)/python -m pytest -n auto -m quick

# It fills a new folder, so that no snapshot outlives its test and a failed run changes nothing.
# A missing browser is then an error.
seen: .venv/test.stamp
	rm -rf .seen_cache
	STAR_ATLAS_SEEN=.seen_cache STAR_ATLAS_REQUIRE_TOOLS=1 \
		$(BIN)/python -m pytest -n auto -m seen --snapshot-update
	rm -rf tests/seen
	mv .seen_cache tests/seen

lint: .venv/dev.stamp
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache

# The only target that needs Node. biome.json lists the scripts that are exempt; add none to it.
lint-scripts:
	npx --yes @biomejs/biome@2.6.11 lint --error-on-warnings --no-errors-on-unmatched

bench: .venv/test.stamp
	$(BIN)/python -m benchmarks $(ONLY)

PROBLEM = $(shell $(PYTHON) scripts/python_problem.py 2>/dev/null \
	|| echo "Install Python 3.11 or later, or name it with PYTHON=...; $(PYTHON) does not run")

$(BIN)/pip:
	$(if $(PROBLEM),$(error $(PROBLEM)))
	$(PYTHON) -m venv .venv

# base, or one of the extras of pyproject.toml
.venv/%.stamp: pyproject.toml constraints.txt | $(BIN)/pip
	$(BIN)/python -m pip install --quiet -c constraints.txt -e '.$(if $(filter base,$*),,[$*])'
	touch $@
