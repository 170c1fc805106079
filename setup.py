"""Build the package from the metadata in settings.ini."""

from configparser import ConfigParser
from pathlib import Path

from setuptools import find_packages, setup

HERE = Path(__file__).parent
parser = ConfigParser(interpolation=None)
parser.read(HERE / "settings.ini", encoding="utf-8")
settings = parser["DEFAULT"]

setup(
    name=settings["lib_name"],
    version=settings["version"],
    description=settings["description"],
    long_description=(HERE / "README.md").read_text(encoding="utf-8"),
    long_description_content_type="text/markdown",
    author=settings["author"],
    license=settings["license"],
    keywords=settings["keywords"].split(),
    python_requires=f">={settings['min_python']}",
    # With this, an editable install also lets the notebooks import tools/ and benchmarks/.
    package_dir={"": "."},
    packages=find_packages(include=["dualattice", "dualattice.*"]),
    package_data={"dualattice": ["py.typed"]},
    install_requires=settings["requirements"].split(),
    extras_require={
        key.removeprefix("extra_"): value.split()
        for key, value in settings.items()
        if key.startswith("extra_")
    },
    entry_points={"console_scripts": settings["console_scripts"].split()},
)
