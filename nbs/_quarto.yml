# For nbdev_docs, nbdev_preview and nbdev_readme. `make docs` does not use it.
project:
  type: website
  post-render: readme.lua

format:
  html:
    theme: cosmo
    css: styles.css
    toc: true
    code-overflow: wrap

website:
  navbar:
    background: primary
    search: true
  sidebar:
    style: floating
    collapse-level: 2
  page-navigation: true

metadata-files: [nbdev.yml, sidebar.yml]
