"""The command line: `python -m tools.docs [site|readme|sidebar]`."""

import argparse
import sys
from pathlib import Path

from tools.docs import NOTEBOOKS, ROOT, contents, readme, site


def main() -> int:
    """Do what the arguments ask, and return the exit status."""
    parser = argparse.ArgumentParser(prog="python -m tools.docs")
    parser.add_argument("target", nargs="?", choices=["site", "readme", "sidebar"], default="site")
    parser.add_argument("--check", action="store_true", help="readme: fail if it is stale")
    parser.add_argument("--output", type=Path, default=ROOT / "_docs", help="site: its folder")
    given = parser.parse_args()
    if given.check and given.target != "readme":
        parser.error("--check goes with readme")
    if given.target == "site":
        return site.build(given.output)
    if given.target == "sidebar":
        (NOTEBOOKS / "sidebar.yml").write_bytes(contents.quarto_sidebar(NOTEBOOKS).encode())
    elif not given.check:
        readme.write()
    elif stale := readme.stale():
        print(f"Out of date: {', '.join(stale)}. Run `make export`.", file=sys.stderr)
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
