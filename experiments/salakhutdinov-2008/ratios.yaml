title: Annealing from one RBM to another
description: >-
  Section 5.1. The ratio of two partition functions comes from one path, through 10,000 equal steps. The narrow pair is
  CD1(20) over CD1(25), and the wide one the authors' CD25(500) over CD3(500). The runs start 10,000 sweeps apart on one chain.
citation: Salakhutdinov and Murray (2008), On the quantitative analysis of deep belief networks, ICML
notes:
  - >-
    At each end of the path, every hidden unit of the other machine doubles the sum. The paper leaves this out; without it
    the narrow ratio is 5 log 2 too high.
  - The text gives -24.18 for the narrow ratio, where Table 1 implies +24.18. Its figures are listed here as printed.
  - >-
    The paper does not say how it trained. The rates here are those of the authors' released program, and the machines see
    6,000 of the 60,000 training digits.
  - The quick profile trains briefly on the bundled 8 x 8 digits. It has the narrow pair only, with 15 and 12 hidden units.
repetitions: 5

sweep:
  pair:
    narrow:
      from:
        train: { hidden: 25, sweeps: 1, rate: 0.05, updates: 6000, momentum: [0.5, 0.9], weightDecay: 0.0002 }
      to: &narrow
        train: { hidden: 20, sweeps: 1, rate: 0.05, updates: 6000, momentum: [0.5, 0.9], weightDecay: 0.0002 }
      standIn: *narrow
    wide:
      from:
        train: { hidden: 500, sweeps: 3, rate: 0.0167, updates: 6000, momentum: [0.5, 0.9], weightDecay: 0.0002 }
      to: { file: rbm-mnist-cd25-500.csv }
      standIn:
        train: { hidden: 500, sweeps: 25, rate: 0.002, updates: 6000, momentum: [0.5, 0.9], weightDecay: 0.0002 }
target:
  use: rbm-pair
  from: $pair.from
  to: $pair.to
  data: { file: mnist-binary-7k.csv, packed: bits, test: test }
  enumerate: 25
  standIn:
    to: $pair.standIn
    data: &digits { file: digits-8x8.csv, ignore: [digit], brightest: 16, holdOutEvery: 6 }
estimators:
  - { use: rbm-ais-ratio, label: AIS, oneChain: true }

profiles:
  quick:
    repetitions: 20
    sweep.pair:
      narrow:
        from: { train: { hidden: 15, updates: 500, momentum: 0.5 } }
        to: &brief { train: { hidden: 12, updates: 500, momentum: 0.5 } }
        standIn: *brief
    target.data: *digits
    estimators.AIS.warmUp: 20
    estimators.AIS.schedule: { use: linear, intervals: 100 }

published:
  - table: Section 5.1
    repetitions: 1
    estimator: AIS
    measure: mean
    quantity: logRatio
    at: { pair: narrow }
    notComparable: Of the four machines, only CD25(500) is at hand.
    figures:
      - { value: -24.49 }
      - { quantity: threeErrorsAbove, value: -24.19 }
      - { quantity: threeErrorsBelow, value: -24.93 }
      - { measure: truth, value: -24.18 }
      - { at: { pair: wide }, value: 169.96 }
      - { at: { pair: wide }, value: 171.19, note: The difference of two estimates in Table 1. }

claims:
  - says: The narrow ratio is within 0.5 of the truth, as the paper's is.
    estimator: AIS
    at: { pair: narrow }
    measure: bias
    quantity: logRatio
    equals: 0
    tolerance: 0.5

tables:
  - title: The log of the ratio
    measure: [truth, mean, standardDeviation, reportedError]
    quantity: logRatio
    rows: [pair]
    columns: [measure]
