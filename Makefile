PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
PYTEST := SHARKMORT_OLD_CLIENT=$(abspath $(VENV)/old-client) $(BIN)/pytest -q -n 2 \
	--dist loadgroup --no-loadscope-reorder

.PHONY: demo test test-slow lint generate benchmark compiled

demo: $(VENV)/installed
	$(BIN)/sharkmort demo

test: $(VENV)/installed-dev $(VENV)/old-client compiled
	$(PYTEST) -m "not slow"

test-slow: $(VENV)/installed-dev $(VENV)/old-client compiled
	$(PYTEST) -m slow

lint: $(VENV)/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/sqlfluff lint --processes 2 schema sql

generate: $(VENV)/installed-dev
	$(BIN)/python -m tools.generate
	$(BIN)/python -m tools.references

benchmark: $(VENV)/installed $(VENV)/peers compiled
	LIFELINES_PYTHON=$(VENV)/peers/bin/python $(BIN)/python -m tools.benchmark $(WORKS)

# As pip would leave it; some machines are set never to write bytecode themselves.
compiled: | $(BIN)/python
	$(BIN)/python -m compileall -q sharkmort

$(BIN)/python:
	$(PYTHON) -m venv $(VENV)

$(VENV)/installed: pyproject.toml | $(BIN)/python
	$(BIN)/pip install -q -e .
	touch $@

$(VENV)/installed-dev: pyproject.toml | $(BIN)/python
	$(BIN)/pip install -q -e ".[dev]"
	touch $@

# The oldest client that must be able to read our files.
$(VENV)/old-client: | $(BIN)/python
	$(BIN)/pip install -q --no-deps --target $@ "duckdb==1.1.3"

# lifelines pins libraries that we also use, so it gets an environment of its own.
$(VENV)/peers:
	$(PYTHON) -m venv $@
	$@/bin/pip install -q lifelines
