site:
  title: antora-figures
  url: /
  start_page: figures::index.adoc
  keys:
    logo: figures::logo.svg
content:
  sources:
    - url: .
      branches: HEAD
      start_path: docs
antora:
  extensions:
    - require: ./build/extension/index.js
      diagrams: { engines: [mermaid, d2, wavedrom, bytefield], icons: [fa6-solid] }
      processors:
        - { require: '@asciidoctor/tabs', components: [figures] }
    - require: '@antora/lunr-extension'
ui:
  bundle:
    url: ./build/ui-bundle.zip
output:
  dir: ./build/site
  clean: true
runtime:
  cache_dir: ./build/cache
  log:
    failure_level: warn
