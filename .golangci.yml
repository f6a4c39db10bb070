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
  settings:
    staticcheck:
      # The defaults, less QF1008: naming an embedded field often tells the reader which Z or Name is meant.
      checks: [all, -QF1008, -ST1000, -ST1003, -ST1016, -ST1020, -ST1021, -ST1022]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
