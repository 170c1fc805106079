name: test

on: [push, pull_request]

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-python@v7
        with:
          python-version: "3.11"
      - uses: quarto-dev/quarto-actions/setup@v2
      - run: .ci/run

  # The examples and the theory, on other systems and with other versions of the requirements.
  elsewhere:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { system: ubuntu-latest, python: "3.11", versions: lowest-direct }
          - { system: ubuntu-latest, python: "3.14", versions: highest }
          - { system: macos-latest, python: "3.13", versions: highest }
          - { system: windows-latest, python: "3.13", versions: highest }
    runs-on: ${{ matrix.system }}
    timeout-minutes: 30
    env:
      PYTHONUTF8: "1"
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-python@v7
        with:
          python-version: ${{ matrix.python }}
      - run: pip install uv
      - run: uv pip install --system --resolution ${{ matrix.versions }} --editable ".[pandas]"
      - run: uv pip install --system pytest pytest-xdist hypothesis scipy nbclient ipykernel nbdev==2.4.14 execnb==0.1.18 fastcore==1.14.5
      - run: dualattice demo
      - run: dualattice compile
      - run: pytest -n 2 tests/test_docstrings.py tests/test_notebooks.py tests/test_other_notebooks.py -k "test_example or theory or ten_minutes or agreement"

  publish:
    if: github.event_name == 'push' && github.ref == 'refs/heads/main'
    needs: test
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pages: write
      id-token: write
    concurrency: pages
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-python@v7
        with:
          python-version: "3.11"
      - run: make docs
      - uses: actions/upload-pages-artifact@v5
        with:
          path: _docs
      - id: deploy
        uses: actions/deploy-pages@v5
