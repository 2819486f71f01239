title: How the choice of a regression network depends on the prior
description: >-
  Table 3. One data set of 30 rows from a network of two tanh units, under four priors. A coordinate is a number of units.
citation: Liang (2005), Evidence evaluation for Bayesian neural networks using contour Monte Carlo, Neural Computation 17
notes:
  - >-
    What the paper prints as the evidence of H units is Z / H!. Its birth ratio has a factor of 1 / (H + 1) that should
    cancel, since the units are exchangeable. Both are shown.
  - The text lists a scale of 100 twice. The table has 1000 for the second, and that is used.
repetitions: 10

sweep:
  prior:
    narrow: { noise: 1, scale: 10 }
    standard: { noise: 1, scale: 100 }
    wide: { noise: 1, scale: 1000 }
    vague-noise: { noise: 0.1, scale: 100 }
target:
  use: mlp-regression
  data:
    simulate:
      rows: 30
      hidden: [[-0.5, 1, 3], [0.5, 2, 2]]
      output: [-1, 3, -1.5]
      sd: 0.2
  units: [1, 4]
  prior: { shape: $prior.noise, rate: $prior.noise, scale: $prior.scale }
estimators:
  - label: CMC
    use: contour-mc
    firstGain: 0.01
    lastGain: 1.5e-4
    firstSteps: 100000
    growth: 1.2
    unitFactor: true
    flatness: 0

profiles:
  quick: { repetitions: 5, estimators.CMC.firstSteps: 5000 }

measures:
  printed: { quantity: factorialShare, factor: 100, title: "Share of Z / H!, as in the paper (%)" }
  evidence: { quantity: share, factor: 100, title: Share of Z (%) }
  visits: { quantity: visits, factor: 100, title: Visits in the last stage (%) }

published:
  - table: Table 3
    estimator: CMC
    repetitions: 10
    figures:
      - measure: visits
        at: { prior: standard }
        along: { quantity: ["visits[1]", "visits[2]", "visits[3]", "visits[4]"] }
        values:
          - { value: 24.61, standardError: 0.26 }
          - { value: 25.18, standardError: 0.13 }
          - { value: 25.13, standardError: 0.08 }
          - { value: 25.07, standardError: 0.15 }
  - table: Table 3
    estimator: CMC
    repetitions: 10
    measure: printed
    notComparable: The shares belong to one simulated data set, which the paper does not give.
    figures:
      - at: { prior: narrow }
        along: { quantity: ["factorialShare[1]", "factorialShare[2]", "factorialShare[3]", "factorialShare[4]"] }
        values:
          - { value: 0.15, standardError: 0.01 }
          - { value: 70.31, standardError: 0.43 }
          - { value: 24.82, standardError: 0.34 }
          - { value: 4.72, standardError: 0.10 }
      - at: { prior: standard }
        along: { quantity: ["factorialShare[1]", "factorialShare[2]", "factorialShare[3]", "factorialShare[4]"] }
        values:
          - { value: 0.08, standardError: 0.01 }
          - { value: 84.99, standardError: 0.39 }
          - { value: 13.77, standardError: 0.34 }
          - { value: 1.16, standardError: 0.05 }
      - at: { prior: wide }
        along: { quantity: ["factorialShare[1]", "factorialShare[2]", "factorialShare[3]", "factorialShare[4]"] }
        values:
          - { value: 4.14, standardError: 0.99 }
          - { value: 81.03, standardError: 1.87 }
          - { value: 13.90, standardError: 1.01 }
          - { value: 0.92, standardError: 0.09 }
      - at: { prior: vague-noise }
        along: { quantity: ["factorialShare[1]", "factorialShare[2]", "factorialShare[3]", "factorialShare[4]"] }
        values:
          - { value: 0.00, standardError: 0.00 }
          - { value: 82.11, standardError: 0.36 }
          - { value: 16.14, standardError: 0.32 }
          - { value: 1.75, standardError: 0.05 }

claims:
  - says: Under every prior, two units have most of Z / H!.
    estimator: CMC
    measure: printed
    quantity: factorialShare[2]
    above: 50
    paperSettingsOnly: true

tables:
  - { title: "Table 3: the shares as the paper has them, by size", measure: printed, rows: prior, columns: coordinate }
  - { title: "The true evidences, by size", measure: evidence, rows: prior, columns: coordinate }
