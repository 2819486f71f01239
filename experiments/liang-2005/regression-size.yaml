title: How many hidden units, as the data grow
description: >-
  Table 4. Each repetition draws fresh data from a network of two tanh units, and compares networks of one to four.
  A coordinate is a number of units. Contour Monte Carlo (CMC) takes 1.29 million steps. At 50 rows it meets reversible
  jump and MacKay's approximation.
citation: Liang (2005), Evidence evaluation for Bayesian neural networks using contour Monte Carlo, Neural Computation 17
notes:
  - >-
    What the paper prints as the evidence of H units is Z / H!. Its birth ratio has a factor of 1 / (H + 1) that should
    cancel, since the units are exchangeable. Both are shown.
  - The paper prints the density of a new unit's weights without its factor of one over the deviation. It is restored.
  - >-
    Equation 3.5 does not define v. It is the number of well-determined weights, and the biases count as weights. MacKay's
    shares are set beside the paper's as that equation gives them, with no division by H!.
repetitions: 10

sweep:
  rows: [10, 20, 25, 30, 40, 50]
target:
  use: mlp-regression
  data:
    simulate:
      rows: $rows
      hidden: [[-0.5, 1, 3], [0.5, 2, 2]]
      output: [-1, 3, -1.5]
      sd: 0.2
      redraw: true
  units: [1, 4]
  prior: { shape: 1, rate: 1, scale: 100 }
estimators:
  - label: CMC
    <<: &contour { use: contour-mc, firstGain: 0.01, lastGain: 1.5e-4, firstSteps: 100000, growth: 1.2, flatness: 0 }
    unitFactor: true
  - { label: CMC without the factor, <<: *contour, when: { rows: 50 } }
  - { label: Reversible jump, use: reversible-jump, draws: 1700000, unitFactor: true, when: { rows: 50 } }
  - { label: MacKay, use: mackay-evidence, signs: printed, when: { rows: 50 } }

profiles:
  quick:
    repetitions: 5
    sweep.rows: [10, 50]
    estimators.0.firstSteps: 8000
    estimators.1.firstSteps: 8000
    estimators.2.draws: 100000
    estimators.3.starts: 3

measures:
  printed: { quantity: factorialShare, factor: 100, title: "Share of Z / H! (%)" }
  evidence: { quantity: share, factor: 100, title: Share of Z (%) }
  wrong: { quantity: "factorialAhead[2]", transform: positive, factor: 10, title: "Wrong choices in ten, by Z / H!" }
  trulyWrong: { quantity: "ahead[2]", transform: positive, factor: 10, title: "Wrong choices in ten, by Z" }

published:
  - table: Table 4
    estimator: CMC
    repetitions: 10
    measure: printed
    figures:
      - at: { rows: 10 }
        along: { quantity: ["factorialShare[1]", "factorialShare[2]", "factorialShare[3]", "factorialShare[4]"] }
        values:
          - { value: 56.49, standardError: 7.78 }
          - { value: 36.20, standardError: 6.18 }
          - { value: 6.57, standardError: 1.45 }
          - { value: 0.73, standardError: 0.18 }
      - at: { rows: 20 }
        along: { quantity: ["factorialShare[1]", "factorialShare[2]", "factorialShare[3]", "factorialShare[4]"] }
        values:
          - { value: 14.35, standardError: 7.60 }
          - { value: 71.35, standardError: 6.19 }
          - { value: 13.02, standardError: 1.52 }
          - { value: 1.28, standardError: 0.20 }
      - at: { rows: 25 }
        along: { quantity: ["factorialShare[1]", "factorialShare[2]", "factorialShare[3]", "factorialShare[4]"] }
        values:
          - { value: 0.57, standardError: 0.39 }
          - { value: 83.94, standardError: 1.34 }
          - { value: 14.21, standardError: 1.12 }
          - { value: 1.27, standardError: 0.20 }
      - at: { rows: 30 }
        along: { quantity: ["factorialShare[1]", "factorialShare[2]", "factorialShare[3]", "factorialShare[4]"] }
        values:
          - { value: 0.05, standardError: 0.05 }
          - { value: 84.82, standardError: 0.85 }
          - { value: 13.95, standardError: 0.75 }
          - { value: 1.17, standardError: 0.11 }
      - at: { rows: 40 }
        along: { quantity: ["factorialShare[1]", "factorialShare[2]", "factorialShare[3]", "factorialShare[4]"] }
        values:
          - { value: 0.00, standardError: 0.00 }
          - { value: 86.40, standardError: 0.74 }
          - { value: 12.66, standardError: 0.66 }
          - { value: 0.95, standardError: 0.08 }
      - at: { rows: 50 }
        along: { quantity: ["factorialShare[1]", "factorialShare[2]", "factorialShare[3]", "factorialShare[4]"] }
        values:
          - { value: 0.00, standardError: 0.00 }
          - { value: 87.99, standardError: 0.42 }
          - { value: 11.25, standardError: 0.38 }
          - { value: 0.76, standardError: 0.04 }
      - measure: wrong
        along: { rows: [10, 20, 25, 30, 40, 50] }
        values: [8, 1, 0, 0, 0, 0]
  - table: Section 3.1
    repetitions: 10
    at: { rows: 50 }
    figures:
      - estimator: Reversible jump
        measure: printed
        along: { quantity: ["factorialShare[1]", "factorialShare[2]", "factorialShare[3]", "factorialShare[4]"] }
        values:
          - { value: 0.00, standardError: 0.00 }
          - { value: 86.53, standardError: 0.62 }
          - { value: 12.51, standardError: 0.53 }
          - { value: 0.96, standardError: 0.09 }
      - estimator: MacKay
        measure: evidence
        along: { quantity: ["share[1]", "share[2]", "share[3]", "share[4]"] }
        values:
          - { value: 0.00, standardError: 0.00 }
          - { value: 86.25, standardError: 2.57 }
          - { value: 10.23, standardError: 1.50 }
          - { value: 3.52, standardError: 1.98 }

claims:
  - says: From 25 rows on, two units have most of Z / H!.
    estimator: CMC
    measure: printed
    quantity: factorialShare[2]
    at: { rows: [25, 30, 40, 50] }
    above: 50
  - says: At 50 rows their share of it is between 82% and 92%.
    estimator: CMC
    measure: printed
    quantity: factorialShare[2]
    at: { rows: 50 }
    above: 82
    below: 92
    paperSettingsOnly: true
  - says: Reversible jump gives the same shares as CMC, to within five points.
    estimator: Reversible jump
    measure: printed
    at: { rows: 50 }
    equals: { estimator: CMC }
    tolerance: 5
    paperSettingsOnly: true
  - says: The paper's shares times H! are those of a chain without its factor, to within five points.
    estimator: CMC without the factor
    measure: evidence
    at: { rows: 50 }
    equals: { estimator: CMC }
    tolerance: 5
    paperSettingsOnly: true
  - says: At 50 rows, two units also have most of the true evidence.
    estimator: CMC without the factor
    measure: evidence
    quantity: share[2]
    at: { rows: 50 }
    above: 50
    paperSettingsOnly: true

tables:
  - { title: "Table 4: the shares of Z / H!, by size", measure: printed, rows: [rows, estimator], columns: coordinate }
  - { title: "The shares of Z, by size", measure: evidence, rows: [rows, estimator], columns: coordinate }
  - {
      title: How often another size beats two units,
      estimator: CMC,
      measure: [wrong, trulyWrong],
      rows: rows,
      columns: measure,
    }

plots:
  - { title: "Z / H! of each size", estimator: CMC, measure: printed, x: rows, lines: coordinate }
  - { title: The true evidence of each size, estimator: CMC, measure: evidence, x: rows, lines: coordinate }
