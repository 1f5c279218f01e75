name: Site

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

# The runs of one branch go one at a time. A new push to a pull request ends its earlier run.
concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

jobs:
  # A summary and an artifact need no permission to write, so this works from a fork.
  review:
    if: github.event_name == 'pull_request'
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 2 # HEAD is the merge of the pull request, and its first parent the base
      - uses: actions/setup-python@v7
        with:
          python-version: "3.11"
      - run: python -m pip install -c constraints.txt .
      - id: report
        name: Report which numbers moved
        run: |
          python -m generator diff "$(git rev-parse --short HEAD^1)" HEAD --format markdown \
            >>"$GITHUB_STEP_SUMMARY"
      - run: python -m generator build
      - uses: actions/upload-artifact@v7
        with:
          name: site
          path: site/html

  test:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0 # CI also installs from this clone's git URL
      - uses: actions/setup-python@v7
        with:
          python-version: "3.11"
      - name: Lint, check the committed pages, try the wheel, test
        run: bash .ci/run

  other-systems:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
        python: ["3.11", "3.15"]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-python@v7
        with:
          python-version: ${{ matrix.python }}
      - run: python -m pip install -c constraints.txt -e ".[test]"
      - name: Check the committed pages, before a build replaces them
        run: python -m generator check
      - run: python -m generator build
      - run: python -m pytest -n auto -m quick
      - name: Test building, installing and working with git
        run: >-
          python -m pytest -n auto tests/publish/test_build.py tests/publish/output/test_install.py
          tests/publish/output/test_nothing_lost.py tests/commands/test_workers.py tests/publish/output/test_git.py

  deploy:
    if: github.event_name != 'pull_request' && github.ref == 'refs/heads/main'
    needs: test
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-python@v7
        with:
          python-version: "3.11"
      - id: pages
        uses: actions/configure-pages@v6
      - name: Build the range that site/pages records
        env:
          SITE_URL: ${{ steps.pages.outputs.base_url }}
        run: |
          pip install -c constraints.txt .
          python -m generator build \
            --site-url "$SITE_URL" --source-url "$GITHUB_SERVER_URL/$GITHUB_REPOSITORY"
      - uses: actions/upload-pages-artifact@v5
        with:
          path: site/html
      - id: newest
        name: Deploy only the newest commit, since an older run can be started again by hand
        run: |
          newest=$(git ls-remote --exit-code origin "$GITHUB_REF")
          echo "commit=${newest%%[[:space:]]*}" >>"$GITHUB_OUTPUT"
      - id: deployment
        if: steps.newest.outputs.commit == github.sha
        uses: actions/deploy-pages@v5
