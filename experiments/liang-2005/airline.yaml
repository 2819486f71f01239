title: Networks for the airline passengers
description: >-
  Table 7. The first 132 months of Series G of Box and Jenkins (1970), each explained by the months 1, 2 and 13 before it.
  A coordinate is a number of units, from one to five.
citation: Liang (2005), Evidence evaluation for Bayesian neural networks using contour Monte Carlo, Neural Computation 17
notes:
  - >-
    What the paper prints as the evidence of H units is Z / H!. Its birth ratio has a factor of 1 / (H + 1) that should
    cancel, since the units are exchangeable. Both are shown.
  - The paper states no scaling, and the shares depend on it. The response and each lag are standardised here.
repetitions: 10

target:
  use: mlp-regression
  data: { file: air-passengers.csv, response: passengers, lags: [1, 2, 13], training: { rows: 132 } }
  standardise: true
  units: [1, 5]
estimators:
  - label: CMC
    use: contour-mc
    firstGain: 1e-4
    lastGain: 2e-5
    firstSteps: 240000
    growth: 1.1
    unitFactor: true
    flatness: 0

profiles:
  quick:
    { repetitions: 5, estimators.CMC.firstSteps: 20000, estimators.CMC.firstGain: 1e-3, estimators.CMC.lastGain: 2e-4 }

measures:
  printed: { quantity: factorialShare, factor: 100, title: "Share of Z / H!, as in the paper (%)" }
  evidence: { quantity: share, factor: 100, title: Share of Z (%) }

published:
  - table: Table 7
    repetitions: 10
    figures:
      - estimator: CMC
        measure: printed
        along:
          {
            quantity:
              ["factorialShare[1]", "factorialShare[2]", "factorialShare[3]", "factorialShare[4]", "factorialShare[5]"],
          }
        values:
          - { value: 27.53, standardError: 1.91 }
          - { value: 60.76, standardError: 1.59 }
          - { value: 10.64, standardError: 0.30 }
          - { value: 1.00, standardError: 0.03 }
          - { value: 0.07, standardError: 0.00 }
        note: >-
          Our shares of three, four and five units are 0.144, 0.075 and 0.053 times those of one unit fewer, against the
          printed 0.175, 0.094 and 0.07. A separate reversible-jump sampler gives 0.143, 0.077 and 0.053, each ± 0.001.
          With the series standardised once, before it is lagged, it gives 0.157, 0.084 and 0.059.

claims:
  - says: Two units have most of Z / H!.
    estimator: CMC
    measure: printed
    quantity: factorialShare[2]
    above: 50
    paperSettingsOnly: true

tables:
  - {
      title: "Table 7: the shares as the paper has them, by size",
      measure: printed,
      rows: estimator,
      columns: coordinate,
    }
  - { title: "The true evidences, by size", measure: evidence, rows: estimator, columns: coordinate }
