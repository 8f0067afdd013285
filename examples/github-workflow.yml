# .github/workflows/yang.yml. Put the repository and revision that hold mib2yang in place of OWNER/mib2yang@main.
name: YANG
on: [push, pull_request]
permissions:
  contents: read
jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: OWNER/mib2yang@main
        with:
          inputs: mibs
          out-dir: yang
          check: true
          args: --with-imports
  compare:
    if: github.event_name == 'pull_request'
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/checkout@v4
        with:
          ref: ${{ github.base_ref }}
          path: base
      - uses: OWNER/mib2yang@main
        with:
          compare-with: base/mibs
          inputs: mibs
