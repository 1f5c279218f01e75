# The navigation is generated with the pages, so that it follows their range.
INHERIT: site/pages/nav.yml

# These three give the heading, the citation and the footer.
site_name: Star Atlas
site_author: The Star Atlas project
copyright: Star Atlas, after Italo J. Dejter's paper on star graphs

site_description: The distance structure of the star graph, exactly
docs_dir: site/pages
site_dir: site/html
use_directory_urls: false # so that the site also works from a folder
exclude_docs: |
  /manifest.json
  /nav.yml

validation:
  links:
    anchors: warn
    absolute_links: warn
    unrecognized_links: warn

# No fonts, repo_url or remote polyfills: each would make a page call another host.
theme:
  name: material
  font: false
  favicon: assets/star.svg
  icon:
    logo: material/star-four-points
  features:
    - content.code.copy
    - navigation.footer
    - navigation.indexes
    - navigation.prune
    - navigation.sections
  palette:
    - media: "(prefers-color-scheme: light)"
      scheme: default
      toggle:
        icon: material/weather-night
        name: Switch to dark
    - media: "(prefers-color-scheme: dark)"
      scheme: slate
      toggle:
        icon: material/weather-sunny
        name: Switch to light

extra:
  polyfills:
    - assets/iframe-worker.js # Material recognises it by this name

extra_css:
  - assets/atlas.css
  - assets/colours.css
  - assets/formulas.css
  - assets/tables.css
  - assets/figures.css
  - assets/print.css
  - assets/imprint.css
  - assets/keyboard.css

extra_javascript:
  - assets/stargraph.js
  - assets/facts.js
  - assets/built.js
  - assets/sizes.js
  - assets/address.js
  - assets/tables.js
  - assets/print.js
  - assets/keyboard.js
  - assets/downloads.js
  - assets/names.js
  - assets/lookup.js

plugins:
  - search:
      separator: '[\s\-?]+' # so that a question finds its last word
  - offline

markdown_extensions:
  - generator.publish.presentation:Presentation # adds all markup to the pages
  - toc:
      permalink: true
      toc_depth: 3
