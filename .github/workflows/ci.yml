name: Check

on:
  pull_request:
  # pages.yml calls it before it publishes.
  workflow_call:

permissions:
  contents: read

concurrency:
  group: check-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
          # The package check installs from this clone as a git URL.
          fetch-depth: 0
      - uses: actions/setup-node@v6
        with:
          node-version: 20
          cache: npm
      # The runner has Chrome. It is not root, so `npm test` cannot install LibreOffice itself.
      - run: |
          sudo apt-get update -qq
          sudo apt-get install -y -qq --no-install-recommends libreoffice-calc fonts-crosextra-carlito fonts-liberation
      # A pull request is checked out with no branch, and npm needs one to clone.
      - run: git switch --force-create checked
      - run: .ci/run
