version: "2"
run:
  timeout: 20m
linters:
  default: standard
  enable:
    - errorlint
    - unconvert
    - unparam
    - wastedassign
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
