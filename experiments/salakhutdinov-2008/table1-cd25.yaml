title: The partition function of the authors' own RBM
description: >-
  The last row of Table 1. The machine has 784 visible and 500 hidden units, and was trained on MNIST by CD-25. One
  repetition is 100 annealing runs through 14,500 temperatures, from independent pixels at their smoothed frequencies.
citation: Salakhutdinov and Murray (2008), On the quantitative analysis of deep belief networks, ICML
notes:
  - The weights in the file are rounded to steps of 1/700, which raises log p* of the test digits by 0.03 on average.
  - The smoothing of the base rates is not stated. That of the authors' released program is used.
  - Table 1 has lost a heading. By its arithmetic, the second pair of bounds is log(Z ± 3σ).
  - >-
    Equation 18 holds only if the base's hidden biases are zero. The first line of the formula for p* in section 3.2 lacks
    the minus sign of its energies.
repetitions: 5

target:
  use: rbm
  machine: { file: rbm-mnist-cd25-500.csv }
  data: { file: mnist-binary-7k.csv, packed: bits, test: test }
  standIn:
    machine: { train: { hidden: 50, sweeps: 3, updates: 1000, momentum: 0.5 } }
    data: { file: digits-8x8.csv, ignore: [digit], brightest: 16, holdOutEvery: 6 }
estimators:
  - { use: rbm-ais, label: AIS, score: true, trace: { every: 10 } }

profiles:
  quick:
    repetitions: 2
    estimators.AIS.particles: 30
    estimators.AIS.schedule: { use: piecewise, temperatures: [0, 0.5, 0.9, 1], intervals: [25, 200, 500] }

measures:
  minutes: { use: seconds, factor: 0.016666667, title: Minutes }

published:
  - table: Table 1
    repetitions: 1
    estimator: AIS
    measure: mean
    figures:
      - { value: 451.28 }
      - { quantity: oneErrorBelow, value: 451.19 }
      - { quantity: oneErrorAbove, value: 451.37 }
      - { quantity: threeErrorsBelow, value: 450.97 }
      - { quantity: threeErrorsAbove, value: 451.52 }
      - quantity: testLogProbability
        value: -86.34
        notComparable: The file has only 1,000 of the 10,000 test digits.
      - quantity: trainingLogProbability
        value: -83.10
        notComparable: The file has 6,000 of the 60,000 training digits, and not the authors' binarisation of them.
      - { measure: minutes, value: 10.4, notComparable: The paper's time is that of a 3 GHz Xeon. }

claims:
  - says: With 100 runs, log Z is within 0.5 of 451.28.
    estimator: AIS
    measure: mean
    equals: 451.28
    tolerance: 0.5
    paperSettingsOnly: true

tables:
  - title: log Z, and the mean log probability of the digits
    measure: [mean, standardDeviation, reportedError]
    quantity: [logZ, testLogProbability, trainingLogProbability]
    rows: [quantity]
    columns: [measure]
  - title: The bounds log(Z ± σ) and log(Z ± 3σ), and the log weights
    measure: mean
    quantity: [threeErrorsBelow, oneErrorBelow, oneErrorAbove, threeErrorsAbove, meanLogWeight, varianceOfLogWeights]
    rows: [quantity]
plots:
  - { title: log Z against the number of runs, measure: mean, quantity: "logZ@*", x: traceStep }
