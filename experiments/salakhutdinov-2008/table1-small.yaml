title: AIS against enumeration, on narrow RBMs
description: >-
  The first three rows of Table 1. With 20 or 25 hidden units, log Z is a sum that can be done. The machines are trained
  here, so the size of the error carries over from the paper, and log Z does not.
citation: Salakhutdinov and Murray (2008), On the quantitative analysis of deep belief networks, ICML
notes:
  - >-
    The paper does not say how it trained. The rates here are those of the authors' released program, and the machines see
    6,000 of the 60,000 training digits.
  - The quick profile trains briefly on the bundled 8 x 8 digits. It has 20 hidden units only.
repetitions: 20

sweep:
  model:
    cd1-25: { hidden: 25, sweeps: 1, rate: 0.05 }
    cd3-25: { hidden: 25, sweeps: 3, rate: 0.0167 }
    cd1-20: { hidden: 20, sweeps: 1, rate: 0.05 }
target:
  use: rbm
  machine:
    train:
      {
        hidden: $model.hidden,
        sweeps: $model.sweeps,
        rate: $model.rate,
        updates: 6000,
        momentum: [0.5, 0.9],
        weightDecay: 0.0002,
      }
  data: { file: mnist-binary-7k.csv, packed: bits, test: test }
  enumerate: 25
  standIn:
    data: &digits { file: digits-8x8.csv, ignore: [digit], brightest: 16, holdOutEvery: 6 }
estimators:
  - { use: rbm-ais, label: 100 runs, score: true }
  - { use: rbm-ais, label: 10 runs, particles: 10, score: true }

profiles:
  quick:
    sweep.model.cd1-25: null
    sweep.model.cd3-25: null
    target.data: *digits
    target.machine.train.updates: 500
    estimators.0.schedule: &short { use: linear, intervals: 200 }
    estimators.1.schedule: *short

measures:
  minutes: { use: seconds, factor: 0.016666667, title: Minutes }
  errorsOff: { use: meanAbsoluteError, dividedBy: reportedError, title: True error over reported error }
  relativeBias: { use: bias, scale: relative, title: Relative bias of Z }

published:
  - table: Table 1
    repetitions: 1
    along: { model: [cd1-25, cd3-25, cd1-20] }
    measure: mean
    notComparable: The authors' weights for these machines are not at hand, and nor is their computer.
    figures:
      - { measure: truth, values: [255.41, 307.47, 279.59] }
      - { measure: truth, quantity: testLogProbability, values: [-151.57, -143.03, -164.52] }
      - { measure: truth, quantity: trainingLogProbability, values: [-152.35, -143.94, -164.89] }
      - { estimator: 100 runs, quantity: logZ, values: [256.52, 307.63, 279.57] }
      - { estimator: 100 runs, quantity: oneErrorBelow, values: [255.00, 307.44, 279.43] }
      - { estimator: 100 runs, quantity: oneErrorAbove, values: [257.10, 307.79, 279.68] }
      - {
          estimator: 100 runs,
          quantity: threeErrorsBelow,
          values: [{ value: 0.0000, note: Stands for a negative Z - 3σ. }, 306.91, 279.12],
        }
      - { estimator: 100 runs, quantity: threeErrorsAbove, values: [257.73, 308.05, 279.87] }
      - { estimator: 100 runs, quantity: testLogProbability, values: [-152.68, -143.20, -164.50] }
      - { estimator: 100 runs, quantity: trainingLogProbability, values: [-153.46, -144.11, -164.87] }
      - { estimator: 100 runs, measure: minutes, values: [3.3, 3.3, 3.1] }

claims:
  - says: With 20 hidden units and 100 runs, the truth is on average within three reported errors.
    estimator: 100 runs
    at: { model: cd1-20 }
    measure: errorsOff
    below: 3
  - says: With 20 hidden units, the estimate of Z is unbiased.
    estimator: 100 runs
    at: { model: cd1-20 }
    measure: relativeBias
    equals: 0
  - says: The mean log weight is below log Z.
    estimator: 100 runs
    measure: mean
    quantity: meanLogWeight
    below: { quantity: logZ, measure: truth }

tables:
  - title: log Z
    measure: [truth, mean, rmse, reportedError, coverage]
    rows: [model, estimator]
    columns: [measure]
  - title: Mean log probability of the digits
    estimator: 100 runs
    measure: [truth, mean]
    quantity: [testLogProbability, trainingLogProbability]
    rows: [model]
    columns: [quantity, measure]
