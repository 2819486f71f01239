title: Networks for Ripley's two classes
description: >-
  Table 9. The 250 synthetic rows of Ripley (1994), and networks of two to six units. Coordinate 1 is two units, so each
  coordinate is one less than its size.
citation: Liang (2005), Evidence evaluation for Bayesian neural networks using contour Monte Carlo, Neural Computation 17
notes:
  - >-
    What the paper prints as the evidence of H units is Z / H!. Its birth ratio has a factor of 1 / (H + 1) that should
    cancel, since the units are exchangeable. Both are shown.
  - Equations 4.5 and 4.6 leave the biases of the hidden units out of the prior. They are in it here.
repetitions: 10

sweep:
  variance: [100, 20]
target:
  use: mlp-classification
  data: { file: ripley-synth-train.csv, response: class }
  units: [2, 6]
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
  quick: { repetitions: 3, sweep.variance: [20], estimators.CMC.firstSteps: 300 }

measures:
  printed: { quantity: factorialShare, factor: 100, title: "Share of Z / H!, as in the paper (%)" }
  evidence: { quantity: share, factor: 100, title: Share of Z (%) }

published:
  - table: Table 9
    estimator: CMC
    repetitions: 10
    measure: printed
    figures:
      - at: { variance: 100 }
        along:
          {
            quantity:
              ["factorialShare[1]", "factorialShare[2]", "factorialShare[3]", "factorialShare[4]", "factorialShare[5]"],
          }
        values:
          - { value: 6.32, standardError: 1.43 }
          - { value: 40.74, standardError: 1.79 }
          - { value: 34.66, standardError: 1.48 }
          - { value: 14.44, standardError: 1.06 }
          - { value: 3.84, standardError: 0.38 }
      - at: { variance: 20 }
        along:
          {
            quantity:
              ["factorialShare[1]", "factorialShare[2]", "factorialShare[3]", "factorialShare[4]", "factorialShare[5]"],
          }
        values:
          - { value: 3.95, standardError: 0.88 }
          - { value: 28.14, standardError: 0.98 }
          - { value: 37.15, standardError: 0.63 }
          - { value: 22.28, standardError: 0.66 }
          - { value: 8.49, standardError: 0.33 }

claims:
  - says: Six units have more of the true evidence than three or four, which the paper chooses.
    estimator: CMC
    measure: evidence
    quantity: share[5]
    above: { quantity: ["share[2]", "share[3]"] }
    paperSettingsOnly: true

tables:
  - {
      title: "Table 9: the shares as the paper has them, for two to six units",
      measure: printed,
      rows: variance,
      columns: coordinate,
    }
  - { title: "The true evidences, for two to six units", measure: evidence, rows: variance, columns: coordinate }
