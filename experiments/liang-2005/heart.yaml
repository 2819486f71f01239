title: Networks for the cost of heart disease
description: >-
  Tables 5 and 6. The log cost of 788 insurance claims (Kutner, Nachtsheim and Neter 2004) is explained by four counts,
  with 600 rows to learn from. A coordinate is a number of units, from one to seven.
citation: Liang (2005), Evidence evaluation for Bayesian neural networks using contour Monte Carlo, Neural Computation 17
notes:
  - >-
    What the paper prints as the evidence of H units is Z / H!. Its birth ratio has a factor of 1 / (H + 1) that should
    cancel, since the units are exchangeable. Both are shown.
  - >-
    The paper states no scaling. Log cost has a variance of 3.7, so the errors of Table 6 imply a standardised response.
    The inputs are standardised too. Three costs of zero are raised to one dollar.
  - MacKay's shares are set beside the paper's as equation 3.5 gives them, with no division by H!.
  - The chains change size seldom at the published length, so single runs differ widely.
repetitions: 5

target:
  use: mlp-regression
  data:
    file: ischemic-heart-disease.csv
    response: cost
    logAbove: 1
    predictors: [interventions, drugs, comorbidities, complications]
    training: { rows: 600 }
  standardise: true
  units: [1, 7]
  standIn:
    data:
      simulate: { rows: 788, hidden: [[0.5, 1, 0.2, 0.1, 0], [-1, 0, 0.3, 1, 0.4]], output: [0, 1, 0.5], sd: 0.7 }
      training: { rows: 600 }
estimators:
  - label: CMC
    use: contour-mc
    firstGain: 0.01
    lastGain: 5e-5
    firstSteps: 60000
    growth: 1.2
    unitFactor: true
    flatness: 0
  - { label: Reversible jump, use: reversible-jump, draws: 2000000, unitFactor: true }
  - { label: MacKay, use: mackay-evidence, signs: printed }
  - { label: Prediction, use: posterior-predictive, draws: 700000, warmUp: 70000, thin: 100 }

profiles:
  quick:
    repetitions: 2
    estimators.0.firstSteps: 2000
    estimators.1.draws: 20000
    estimators.2.starts: 2
    estimators.3.draws: 14000
    estimators.3.warmUp: 7000

measures:
  printed: { quantity: factorialShare, factor: 100, title: "Share of Z / H! (%)" }
  evidence: { quantity: share, factor: 100, title: Share of Z (%) }
  trainingError: { quantity: trainingError, title: Training error }
  testError: { quantity: testError, title: Prediction error }

published:
  - table: Table 5
    repetitions: 5
    figures:
      - estimator: CMC
        measure: printed
        along:
          {
            quantity:
              [
                "factorialShare[1]",
                "factorialShare[2]",
                "factorialShare[3]",
                "factorialShare[4]",
                "factorialShare[5]",
                "factorialShare[6]",
                "factorialShare[7]",
              ],
          }
        values:
          - { value: 0.0047, standardError: 0.0044 }
          - { value: 92.5505, standardError: 0.7151 }
          - { value: 7.1970, standardError: 0.6787 }
          - { value: 0.2425, standardError: 0.0495 }
          - { value: 0.0053, standardError: 0.0017 }
          - { value: 0.0001, standardError: 0.0000 }
          - { value: 0.0000, standardError: 0.0000 }
      - estimator: Reversible jump
        measure: printed
        along:
          {
            quantity:
              [
                "factorialShare[1]",
                "factorialShare[2]",
                "factorialShare[3]",
                "factorialShare[4]",
                "factorialShare[5]",
                "factorialShare[6]",
                "factorialShare[7]",
              ],
          }
        values:
          - { value: 0.0008, standardError: 0.0008 }
          - { value: 93.2279, standardError: 1.6667 }
          - { value: 6.5628, standardError: 1.5878 }
          - { value: 0.2038, standardError: 0.0769 }
          - { value: 0.0041, standardError: 0.0024 }
          - { value: 0.0004, standardError: 0.0002 }
          - { value: 0.0001, standardError: 0.0000 }
      - estimator: MacKay
        measure: evidence
        repetitions: 1
        along: { quantity: ["share[1]", "share[2]", "share[3]", "share[4]", "share[5]", "share[6]", "share[7]"] }
        values: [0.0061, 96.2062, 3.5778, 0.2042, 0.0046, 0.0006, 0.0006]
  - table: Table 6
    estimator: Prediction
    repetitions: 5
    figures:
      - measure: trainingError
        along:
          {
            quantity:
              [
                "trainingError[1]",
                "trainingError[2]",
                "trainingError[3]",
                "trainingError[4]",
                "trainingError[5]",
                "trainingError[6]",
                "trainingError[7]",
              ],
          }
        values:
          - { value: 0.3975, standardError: 0.0008 }
          - { value: 0.3771, standardError: 0.0032 }
          - { value: 0.3650, standardError: 0.0011 }
          - { value: 0.3609, standardError: 0.0013 }
          - { value: 0.3595, standardError: 0.0015 }
          - { value: 0.3581, standardError: 0.0017 }
          - { value: 0.3570, standardError: 0.0006 }
      - measure: testError
        along:
          {
            quantity:
              [
                "testError[1]",
                "testError[2]",
                "testError[3]",
                "testError[4]",
                "testError[5]",
                "testError[6]",
                "testError[7]",
              ],
          }
        values:
          - { value: 0.2794, standardError: 0.0014 }
          - { value: 0.2744, standardError: 0.0033 }
          - { value: 0.2890, standardError: 0.0032 }
          - { value: 0.2904, standardError: 0.0022 }
          - { value: 0.2866, standardError: 0.0049 }
          - { value: 0.2778, standardError: 0.0038 }
          - { value: 0.2800, standardError: 0.0023 }

claims:
  - says: Two units have most of Z / H!.
    estimator: CMC
    measure: printed
    quantity: factorialShare[2]
    above: 50
    paperSettingsOnly: true

tables:
  - { title: "Table 5: the shares of Z / H!, by size", measure: printed, rows: estimator, columns: coordinate }
  - { title: "The shares of Z, by size", measure: evidence, rows: estimator, columns: coordinate }
  - { title: "Table 6: mean squared errors", measure: [trainingError, testError], rows: coordinate, columns: measure }
