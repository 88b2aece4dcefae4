# `mkdocs build --strict` writes the manual to site/, which opens from its files and loads nothing from a network.
site_name: Scantling
site_description: Checks ship structures against written standards and prints the working
use_directory_urls: false
hooks: [docs/site/hooks.py]
extra_css: [site/manual.css]
exclude_docs: |
  *.py
  __pycache__/
not_in_nav: |
  /repository/

theme:
  name: readthedocs
  highlightjs: false  # The theme would fetch it from a network. Pygments colours the code instead.
  navigation_depth: 2

markdown_extensions:
  - pymdownx.highlight: {noclasses: true}
  - pymdownx.superfences
  - toc:
      permalink: true
      # The anchors that GitHub makes, so that one link serves both.
      slugify: !!python/object/apply:pymdownx.slugs.slugify {kwds: {case: lower}}

validation:
  omitted_files: warn
  absolute_links: warn
  unrecognized_links: warn
  anchors: warn

nav:
  - index.md
  - release-notes.md
  - Guides:
      - guides/installing.md
      - guides/getting-started.md
      - guides/design-review.md
      - guides/substantiation-report.md
      - guides/audit.md
      - guides/specs.md
      - guides/tables.md
      - guides/sizing.md
      - guides/notebook.md
      - guides/rule-packs.md
  - Standards:
      - standards/helicopter-decks.md
      - standards/aircraft.md
      - standards/whole-deck.md
      - standards/deck-buckling.md
      - standards/hydrofoils.md
      - standards/wave-impacts.md
      - standards/ship-motion.md
      - standards/mechanics.md
      - standards/interpretations.md
  - Reference:
      - reference/commands.md
      - reference/python.md
      - reference/inputs.md
      - reference/materials-and-sections.md
      - reference/results.md
      - reference/reports.md
      - reference/failure-modes.md
      - reference/studies-in-packs.md
      - reference/reports-in-packs.md
      - reference/failure-modes-in-packs.md
      - reference/limits.md
      - reference/glossary.md
  - Validation:
      - Overview: validation/index.md
      - Deck plating and stiffeners: validation/deck-plating.md
      - Beams, grillages and gear reactions: validation/deck-structure.md
      - Decks against shell models: validation/shells.md
      - Hydrofoils: validation/hydrofoil.md
      - Ship motion: validation/ship-motion.md
      - validation/speed.md
  - Development:
      - Contributing: repository/CONTRIBUTING.md
      - development/architecture.md
      - development/frame-solver.md
      - development/fuzzing.md
