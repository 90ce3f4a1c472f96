name: figures
title: antora-figures
version: ~
nav:
  - modules/ROOT/nav.adoc
asciidoc:
  attributes:
    experimental: ''
    idprefix: ''
    idseparator: '-'
    table-caption: false
