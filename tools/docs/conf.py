"""Sphinx's settings."""

from pathlib import Path

project = html_title = "dualattice"
extensions = ["myst_nb", "sphinx-mathjax-offline", "sphinx_copybutton"]

nb_execution_mode = "off"
nb_merge_streams = True
myst_enable_extensions = ["dollarmath"]
myst_heading_anchors = 4
smartquotes_action = "qe"  # --option keeps both hyphens
highlight_language = "text"

# Of a session in a terminal or in Python, only the input is copied. Outputs get no button.
copybutton_selector = "div:not(.output) > div.highlight pre"
copybutton_prompt_text = r"\$ |>>> |\.\.\.(?: |$)"
copybutton_prompt_is_regexp = True
copybutton_line_continuation_character = "\\"

pygments_dark_style = "github-dark"

html_theme = "furo"
html_static_path = ["static"]
html_css_files = ["book.css"]
html_js_files = ["tables.js", "landing.js"]
html_search_scorer = str(Path(__file__).with_name("scorer.js"))
html_copy_source = html_show_copyright = html_use_index = False
