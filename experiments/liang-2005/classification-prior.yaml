title: How many hidden units a classifier needs
description: >-
  Table 8. Each repetition draws 100 rows from a network of two logistic units, and compares networks of one to four under
  three prior variances. A coordinate is a number of units.
citation: Liang (2005), Evidence evaluation for Bayesian neural networks using contour Monte Carlo, Neural Computation 17
notes:
  - >-
    What the paper prints as the evidence of H units is Z / H!. Its birth ratio has a factor of 1 / (H + 1) that should
    cancel, since the units are exchangeable. Both are shown.
  - Equations 4.5 and 4.6 leave the biases of the hidden units out of the prior. They are in it here.
repetitions: 10

sweep:
  variance: [20, 100, 500]
target:
  use: mlp-classification
  data:
    simulate:
      rows: 100
      hidden: [[22.12, -17.59, 17.15], [6, 4.49, -3.75]]
      output: [18.38, -10.66, -10.5]
      redraw: true
  units: [1, 4]
  prior: { variance: $variance }
estimators:
  - label: CMC
    use: contour-mc
    firstGain: 0.1
    lastGain: 1e-5
    firstSteps: 10000
    growth: 1.5
    unitFactor: true
    flatness: 0

profiles:
  quick: { repetitions: 5, sweep.variance: [100], estimators.CMC.firstSteps: 400 }

measures:
  printed: { quantity: factorialShare, factor: 100, title: "Share of Z / H!, as in the paper (%)" }
  evidence: { quantity: share, factor: 100, title: Share of Z (%) }
  visits: { quantity: visits, factor: 100, title: Visits in the last stage (%) }

published:
  - table: Table 8
    estimator: CMC
    repetitions: 10
    measure: printed
    figures:
      - measure: visits
        at: { variance: 100 }
        along: { quantity: ["visits[1]", "visits[2]", "visits[3]", "visits[4]"] }
        values:
          - { value: 25.77, standardError: 1.05 }
          - { value: 25.00, standardError: 0.31 }
          - { value: 24.74, standardError: 0.38 }
          - { value: 24.49, standardError: 0.44 }
      - at: { variance: 20 }
        along: { quantity: ["factorialShare[1]", "factorialShare[2]", "factorialShare[3]", "factorialShare[4]"] }
        values:
          - { value: 0.00, standardError: 0.00 }
          - { value: 54.39, standardError: 1.20 }
          - { value: 34.03, standardError: 0.60 }
          - { value: 11.58, standardError: 0.63 }
      - at: { variance: 100 }
        along: { quantity: ["factorialShare[1]", "factorialShare[2]", "factorialShare[3]", "factorialShare[4]"] }
        values:
          - { value: 0.00, standardError: 0.00 }
          - { value: 62.66, standardError: 2.05 }
          - { value: 29.53, standardError: 1.33 }
          - { value: 7.81, standardError: 0.75 }
      - at: { variance: 500 }
        along: { quantity: ["factorialShare[1]", "factorialShare[2]", "factorialShare[3]", "factorialShare[4]"] }
        values:
          - { value: 0.00, standardError: 0.00 }
          - { value: 62.37, standardError: 3.08 }
          - { value: 29.46, standardError: 2.24 }
          - { value: 8.17, standardError: 1.31 }
      - at: { variance: 100 }
        along: { quantity: ["factorialShare[1]", "factorialShare[2]", "factorialShare[3]", "factorialShare[4]"] }
        note: The last column changes only ν and η, which this model does not have.
        values:
          - { value: 0.00, standardError: 0.00 }
          - { value: 63.12, standardError: 2.36 }
          - { value: 29.07, standardError: 1.48 }
          - { value: 7.81, standardError: 0.92 }

claims:
  - says: Two units have more of Z / H! than any other size.
    estimator: CMC
    measure: printed
    quantity: factorialShare[2]
    above: { quantity: ["factorialShare[1]", "factorialShare[3]", "factorialShare[4]"] }
    paperSettingsOnly: true
  - says: The evidence identifies the true network, by giving two units most of Z.
    estimator: CMC
    measure: evidence
    quantity: share[2]
    above: 50
    expect: refuted
    paperSettingsOnly: true

tables:
  - {
      title: "Table 8: the shares as the paper has them, by size",
      measure: printed,
      rows: variance,
      columns: coordinate,
    }
  - { title: "The true evidences, by size", measure: evidence, rows: variance, columns: coordinate }
