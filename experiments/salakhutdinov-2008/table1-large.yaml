title: Wide RBMs, by the length of their training chains
description: >-
  The last three rows of Table 1. Machines with 500 hidden units are trained here by CD-1 and CD-3, and set beside the
  authors' own, which was trained by CD-25 on ten times the digits. Only their order can be compared with the paper's.
citation: Salakhutdinov and Murray (2008), On the quantitative analysis of deep belief networks, ICML
notes:
  - >-
    The paper does not say how it trained. The rates here are those of the authors' released program, and the machines see
    6,000 of the 60,000 training digits.
  - The quick profile trains briefly on the bundled 8 x 8 digits. It has 40 hidden units for 500, and leaves out the authors' machine.
repetitions: 5

sweep:
  model:
    cd1-500:
      machine: &cd1
        train: { hidden: 500, sweeps: 1, rate: 0.05, updates: 6000, momentum: [0.5, 0.9], weightDecay: 0.0002 }
      standIn: *cd1
    cd3-500:
      machine: &cd3
        train: { hidden: 500, sweeps: 3, rate: 0.0167, updates: 6000, momentum: [0.5, 0.9], weightDecay: 0.0002 }
      standIn: *cd3
    cd25-500:
      machine: { file: rbm-mnist-cd25-500.csv }
      standIn:
        train: { hidden: 500, sweeps: 25, rate: 0.002, updates: 6000, momentum: [0.5, 0.9], weightDecay: 0.0002 }
target:
  use: rbm
  machine: $model.machine
  data: { file: mnist-binary-7k.csv, packed: bits, test: test }
  standIn:
    machine: $model.standIn
    data: &digits { file: digits-8x8.csv, ignore: [digit], brightest: 16, holdOutEvery: 6 }
estimators:
  - { use: rbm-ais, label: AIS, score: true }

profiles:
  quick:
    sweep.model:
      cd1-500: { machine: &brief1 { train: { hidden: 40, updates: 300, momentum: 0.5 } }, standIn: *brief1 }
      cd3-500: { machine: &brief3 { train: { hidden: 40, sweeps: 3, updates: 300, momentum: 0.5 } }, standIn: *brief3 }
    target.data: *digits
    estimators.AIS.schedule: { use: linear, intervals: 100 }

measures:
  minutes: { use: seconds, factor: 0.016666667, title: Minutes }

published:
  - table: Table 1
    repetitions: 1
    along: { model: [cd1-500, cd3-500] }
    measure: mean
    notComparable: The authors' weights for these machines are not at hand, and nor is their computer.
    figures:
      - { estimator: AIS, quantity: logZ, values: [350.15, 280.09] }
      - { estimator: AIS, quantity: oneErrorBelow, values: [350.04, 279.99] }
      - { estimator: AIS, quantity: oneErrorAbove, values: [350.25, 280.17] }
      - { estimator: AIS, quantity: threeErrorsBelow, values: [349.77, 279.76] }
      - { estimator: AIS, quantity: threeErrorsAbove, values: [350.42, 280.33] }
      - { estimator: AIS, quantity: testLogProbability, values: [-125.53, -105.50] }
      - { estimator: AIS, quantity: trainingLogProbability, values: [-122.86, -102.81] }
      - { estimator: AIS, measure: minutes, values: [10.4, 10.4] }

claims:
  - says: The test digits grow more probable from CD-1 to CD-3 to CD-25.
    estimator: AIS
    measure: mean
    quantity: testLogProbability
    increasesAlong: model
    paperSettingsOnly: true

tables:
  - title: log Z, and the mean log probability of the digits
    measure: mean
    quantity: [logZ, testLogProbability, trainingLogProbability]
    rows: [model]
    columns: [quantity]
