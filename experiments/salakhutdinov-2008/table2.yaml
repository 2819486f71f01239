title: Lower bounds for deep belief networks
description: >-
  Table 2. A second RBM is trained on draws of the hidden units of each wide one, with as many sweeps. It has 2,000 hidden
  units, or starts as the transpose of the first (tied). Left untrained (none), that transpose makes the bound the first
  RBM's own log probability.
citation: Salakhutdinov and Murray (2008), On the quantitative analysis of deep belief networks, ICML
notes:
  - >-
    The paper does not say how it trained. The rates here are those of the authors' released program, and the machines see
    6,000 of the 60,000 training digits.
  - >-
    The paper divides its 15,000 temperatures in no stated way; they are divided here as those of Table 1.
  - >-
    The exponentials of a pair of offsets log(1 ± 3σ/Z) must add to 2. Those printed for DBN-CD3 add to 1.77, and those for
    DBN-CD25 to 2.35.
  - Our error for a bound takes the digits as fixed.
  - The quick profile trains briefly on the bundled 8 x 8 digits. It has 40 hidden units for 500, and leaves out the authors' machine.
repetitions: 5

sweep:
  model:
    cd1:
      sweeps: 1
      rate: 0.05
      machine: &cd1
        train: { hidden: 500, sweeps: 1, rate: 0.05, updates: 6000, momentum: [0.5, 0.9], weightDecay: 0.0002 }
      standIn: *cd1
    cd3:
      sweeps: 3
      rate: 0.0167
      machine: &cd3
        train: { hidden: 500, sweeps: 3, rate: 0.0167, updates: 6000, momentum: [0.5, 0.9], weightDecay: 0.0002 }
      standIn: *cd3
    cd25:
      sweeps: 25
      rate: 0.002
      machine: { file: rbm-mnist-cd25-500.csv }
      standIn:
        train: { hidden: 500, sweeps: 25, rate: 0.002, updates: 6000, momentum: [0.5, 0.9], weightDecay: 0.0002 }
  top:
    none: { hidden: 784, standInHidden: 64, updates: 0, transposed: true }
    wide: { hidden: 2000, standInHidden: 2000, updates: 6000, transposed: false }
    tied: { hidden: 784, standInHidden: 64, updates: 6000, transposed: true }
target:
  use: dbn
  layers:
    - $model.machine
    - transposed: $top.transposed
      train:
        hidden: $top.hidden
        sweeps: $model.sweeps
        rate: $model.rate
        updates: $top.updates
        momentum: [0.5, 0.9]
        weightDecay: 0.0002
  data: { file: mnist-binary-7k.csv, packed: bits, test: test }
  standIn:
    layers:
      - $model.standIn
      - transposed: $top.transposed
        train:
          hidden: $top.standInHidden
          sweeps: $model.sweeps
          rate: $model.rate
          updates: $top.updates
          momentum: [0.5, 0.9]
          weightDecay: 0.0002
    data: &digits { file: digits-8x8.csv, ignore: [digit], brightest: 16, holdOutEvery: 6 }
estimators:
  - use: dbn-bound
    label: Bound
    particles: 500
    schedule: { use: piecewise, temperatures: [0, 0.5, 0.9, 1], intervals: [520, 4140, 10340] }

profiles:
  quick:
    repetitions: 2
    sweep.model.cd25: null
    sweep.model.cd1.machine: { train: { hidden: 40, updates: 300, momentum: 0.5 } }
    sweep.model.cd3.machine: { train: { hidden: 40, sweeps: 3, updates: 300, momentum: 0.5 } }
    sweep.top:
      none: { hidden: 64, standInHidden: 64, updates: 0, transposed: true }
      wide: { hidden: 100, standInHidden: 100, updates: 200, transposed: false }
    target.data: *digits
    estimators.Bound.particles: 50
    estimators.Bound.schedule: { use: linear, intervals: 100 }

published:
  - table: Table 2
    repetitions: 1
    estimator: Bound
    measure: mean
    at: { top: wide }
    along: { model: [cd1, cd3, cd25] }
    notComparable: &retrained The authors' top layers are not at hand.
    figures:
      - quantity: testBound
        values:
          - { value: -100.64, note: Printed with ±0.77 as three errors. }
          - { value: -98.29, note: Printed with ±0.75 as three errors. }
          - { value: -86.22, note: Printed with ±0.67 as three errors. }
      - quantity: trainingBound
        values:
          - { value: -97.67, note: Printed with ±0.30 as three errors. }
          - { value: -94.86, note: Printed with ±0.29 as three errors. }
          - { value: -82.47, note: Printed with ±0.25 as three errors. }
      - { quantity: offsetBelow, values: [-1.43, -0.91, -0.84] }
      - { quantity: offsetAbove, values: [0.57, 0.31, 0.65] }
  - table: Section 5.2
    repetitions: 1
    notComparable: *retrained
    figures:
      - { estimator: Bound, measure: mean, quantity: testBound, at: { model: cd25, top: tied }, value: -85.97 }

claims:
  - says: A second layer helps CD1(500) and CD3(500).
    estimator: Bound
    measure: mean
    quantity: testBound
    at: { model: [cd1, cd3], top: wide }
    above: { at: { top: none } }
    paperSettingsOnly: true
  - says: It adds under 2 nats to CD25(500).
    estimator: Bound
    measure: mean
    quantity: testBound
    at: { model: cd25, top: wide }
    below: { at: { top: none }, plus: 2 }
    paperSettingsOnly: true

tables:
  - title: Lower bounds on the mean log probability of the digits
    measure: mean
    quantity: [testBound, trainingBound]
    rows: [model, top]
    columns: [quantity]
