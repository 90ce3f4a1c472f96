name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    # As root on Debian, the tests install the browsers, Java and asciidoctor-pdf that they need.
    container: node:26-bookworm
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v6
      - run: .ci/run
