name: Figures

on: pull_request

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 2 # The first parent of the merge commit is the base branch.
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: npm ci
      - run: |
          npx antora-figures report --since HEAD^ --format markdown docs >> "$GITHUB_STEP_SUMMARY"
          npx antora-figures report --since HEAD^ --format html docs > report.html
      - uses: actions/upload-artifact@v4
        with:
          name: figures-report
          path: report.html
      - run: npx antora-figures check --format github --playbook antora-playbook.yml
