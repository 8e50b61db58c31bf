# For `twophase build` and `jupyter-book build .`. Either executes the notebooks with papermill, and renders a staged copy.
title: Two-phase heat transfer, reproduced
author: the twophase contributors
only_build_toc_files: true

execute:
  execute_notebooks: "off"  # papermill has done it

parse:
  myst_enable_extensions: [amsmath, colon_fence, deflist, dollarmath]

html:
  use_multitoc_numbering: false

latex:
  use_jupyterbook_latex: false

sphinx:
  config:
    # Listed in full to leave out sphinx_thebe, which raises a script error on every page.
    extensions:
      - jupyter_book
      - myst_nb
      - sphinx.ext.autodoc
      - sphinx.ext.napoleon
      - sphinx_book_theme
      - sphinx_comments
      - sphinx_copybutton
      - sphinx_design
      - sphinx_exercise
      - sphinx_external_toc
      - sphinx_togglebutton
      - sphinxcontrib.bibtex
      - twophase_tools.builder.extension
    language: en
    html_static_path: [book/_static]
    html_css_files: [twophase.css, print.css]
    html_js_files: [twophase.js, search.js]
    html_show_copyright: false
    html_theme_options:
      home_page_in_toc: true
      navbar_persistent: []  # or the search bar shows twice
      search_bar_text: Search this book
    togglebutton_open_on_print: false
    nb_code_prompt_show: Code
    nb_code_prompt_hide: Code
    myst_heading_anchors: 3
    bibtex_default_style: plain
    bibtex_reference_style: author_year
    default_role: py:obj
    # Types stay as text: with no network there is nothing to link NumPy's or pandas' to.
    autodoc_typehints: none
    autodoc_preserve_defaults: true
    autodoc_member_order: bysource
    napoleon_google_docstring: false
    napoleon_custom_sections: [[Attributes, params_style]]  # the default style garbles `a, b : float`
    napoleon_use_param: false
    napoleon_use_rtype: false
    nitpick_ignore_regex: [["py:(class|exc|obj)", ".*"]]
