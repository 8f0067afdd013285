# .github/workflows/yang.yml. Put the repository and revision that hold mib2yang in place of OWNER/mib2yang@main.
name: YANG
on: [push, pull_request]
permissions:
  contents: read
jobs:
  yang:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with: { fetch-depth: 0 }
      - uses: OWNER/mib2yang@main
        with: { command: lint }
      - uses: OWNER/mib2yang@main
        with: { check: true }
      - uses: OWNER/mib2yang@main
        if: github.event_name == 'pull_request'
        with: { command: diff }
