"""Sphinx's settings."""

import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[2]))

project = html_title = "dualattice"
extensions = ["myst_nb", "sphinx-mathjax-offline", "sphinx_copybutton", "tools.docs.search"]

nb_execution_mode = "off"
nb_merge_streams = True
myst_enable_extensions = ["dollarmath"]
myst_heading_anchors = 4
smartquotes_action = "qe"  # --option keeps both hyphens
highlight_language = "text"

# Of a session in a terminal or in Python, only the input is copied. Outputs and signatures get no
# button.
copybutton_selector = "div:not(.output, .highlight-py) > div.highlight pre"
copybutton_prompt_text = r"\$ |>>> |\.\.\.(?: |$)"
copybutton_prompt_is_regexp = True
copybutton_line_continuation_character = "\\"
copybutton_here_doc_delimiter = "EOF"

pygments_dark_style = "github-dark"

html_theme = "furo"
html_static_path = ["static"]
html_css_files = ["book.css"]
html_js_files = ["tables.js"]
templates_path = ["templates"]
html_copy_source = html_show_copyright = html_use_index = False
