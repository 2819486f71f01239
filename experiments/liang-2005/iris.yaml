title: Networks for three species of iris
description: >-
  Table 9. Ninety of the 150 flowers of Anderson (1935) and Fisher (1936), chosen at random, with three softmax outputs.
  A coordinate is a number of units, from one to five.
citation: Liang (2005), Evidence evaluation for Bayesian neural networks using contour Monte Carlo, Neural Computation 17
notes:
  - >-
    What the paper prints as the evidence of H units is Z / H!. Its birth ratio has a factor of 1 / (H + 1) that should
    cancel, since the units are exchangeable. Both are shown.
  - Equations 4.5 and 4.6 leave the biases of the hidden units out of the prior. They are in it here.
  - Equation 4.6 counts the weights of one output. With three, two units have 19 weights and not 13.
repetitions: 10

target:
  use: mlp-classification
  data: { file: iris.csv, response: species, training: { rows: 90, shuffle: 1 } }
  units: [1, 5]
estimators:
  - label: CMC
    use: contour-mc
    firstGain: 0.01
    lastGain: 1e-6
    firstSteps: 50000
    growth: 1.5
    unitFactor: true
    flatness: 0

profiles:
  quick:
    { repetitions: 3, estimators.CMC.firstSteps: 300, estimators.CMC.firstGain: 0.1, estimators.CMC.lastGain: 1e-5 }

measures:
  printed: { quantity: factorialShare, factor: 100, title: "Share of Z / H!, as in the paper (%)" }
  evidence: { quantity: share, factor: 100, title: Share of Z (%) }

published:
  - table: Table 9
    repetitions: 10
    notComparable: The paper does not say which 90 flowers it drew.
    figures:
      - estimator: CMC
        measure: printed
        along:
          {
            quantity:
              ["factorialShare[1]", "factorialShare[2]", "factorialShare[3]", "factorialShare[4]", "factorialShare[5]"],
          }
        values:
          - { value: 0.02, standardError: 0.01 }
          - { value: 61.41, standardError: 0.48 }
          - { value: 29.11, standardError: 0.31 }
          - { value: 7.92, standardError: 0.15 }
          - { value: 1.54, standardError: 0.04 }

claims:
  - says: Two units have more of Z / H! than any other size.
    estimator: CMC
    measure: printed
    quantity: factorialShare[2]
    above: { quantity: ["factorialShare[1]", "factorialShare[3]", "factorialShare[4]", "factorialShare[5]"] }
    paperSettingsOnly: true

tables:
  - {
      title: "Table 9: the shares as the paper has them, by size",
      measure: printed,
      rows: estimator,
      columns: coordinate,
    }
  - { title: "The true evidences, by size", measure: evidence, rows: estimator, columns: coordinate }
