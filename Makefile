# Every target sets up .venv by itself; all it needs is Python 3.11 or later.
PYTHON ?= python3
BIN := $(CURDIR)/.venv/bin
KERNEL_TESTS := tests/test_kernels.py tests/test_machines.py tests/test_first_run.py
DOCS_TESTS := tests/test_site.py tests/test_examples.py tests/test_nbdev.py tests/test_changes.py tests/test_lab.py
OTHER_TESTS := tests/test_other_notebooks.py tests/test_quarto.py tests/test_install.py
export PATH := $(BIN):$(PATH)

.PHONY: demo test test-notebooks test-kernels test-docs test-quarto test-install lint export outputs docs lab bench

demo: .venv/.run  ## run the main job on a small example
	"$(BIN)/dualattice" demo

test: lint  ## the quick checks: all but those of the five targets below
	"$(BIN)/python" -m pytest -n 2 --dist worksteal \
		$(addprefix --ignore ,$(KERNEL_TESTS) $(DOCS_TESTS) $(OTHER_TESTS)) \
		$(PYTEST_ARGS)

test-notebooks: .venv/.dev  ## run the notebooks of the engines, the formats and the reference
	"$(BIN)/python" -m pytest -n 2 --dist worksteal tests/test_other_notebooks.py

test-kernels: .venv/.dev  ## run the tests that compile kernels
	"$(BIN)/python" -m pytest -n 2 --dist worksteal $(KERNEL_TESTS)

test-docs: .venv/.dev  ## open the site in a browser, change the book's inputs, try nbdev's commands
	"$(BIN)/python" -m pytest -n 2 --dist loadfile $(DOCS_TESTS)

test-quarto: .venv/.dev  ## build nbdev's own site and README, which needs Quarto on the PATH
	"$(BIN)/python" -m pytest tests/test_quarto.py

test-install: .venv/.dev  ## install from a wheel, an sdist and a git URL, and run the demo
	"$(BIN)/python" -m pytest -n 2 tests/test_install.py

lint: .venv/.dev
	"$(BIN)/ruff" check
	"$(BIN)/ruff" format --check --quiet
	"$(BIN)/ruff" check --isolated --select F dualattice
	"$(BIN)/mypy"
	"$(BIN)/lint-imports" --no-cache

export: .venv/.dev  ## write the modules, the README and Quarto's sidebar from the notebooks
	"$(BIN)/nbdev_export"
	"$(BIN)/python" -m tools.docs readme
	"$(BIN)/python" -m tools.docs sidebar

outputs: .venv/.dev  ## run the NOTEBOOKS, by default all, and save their outputs
	"$(BIN)/python" -m tools.notebooks $(NOTEBOOKS)

docs: .venv/.dev  ## build the site in _docs/
	"$(BIN)/python" -m tools.docs

lab: .venv/.dev  ## open the notebooks, while the kernels are compiled in the background
	[ "$$DUALATTICE_BACKGROUND" = 0 ] || nice -n 19 "$(BIN)/dualattice" compile <&- >/dev/null 2>&1 & \
	trap "kill $$! 2>/dev/null" EXIT INT TERM; \
	"$(BIN)/jupyter" lab nbs $$([ "$$(id -u)" = 0 ] && echo --allow-root)

bench: .venv/.bench  ## measure against the peers; see BENCH_ARGS=--help
	"$(BIN)/python" -m benchmarks $(BENCH_ARGS)

.venv/.run: settings.ini setup.py
	$(PYTHON) -m venv .venv
	"$(BIN)/python" -m pip install --quiet --editable .
	touch $@

.venv/.dev: .venv/.run
	"$(BIN)/python" -m pip install --quiet --editable ".[dev,pandas,xlsx,parquet,arff,obo,dask]"
	touch $@

.venv/.bench: .venv/.run
	"$(BIN)/python" -m pip install --quiet --editable ".[bench]"
	touch $@
