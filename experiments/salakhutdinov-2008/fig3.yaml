title: log Z as the annealing runs accumulate
description: >-
  Figure 3, for the six machines of Table 1. Each curve is one set of 1,000 runs, with the estimator's own error. The
  paper prints no numbers for it.
citation: Salakhutdinov and Murray (2008), On the quantitative analysis of deep belief networks, ICML
notes:
  - >-
    The paper does not say how it trained. The rates here are those of the authors' released program, and the machines see
    6,000 of the 60,000 training digits.
  - The quick profile trains briefly on the bundled 8 x 8 digits. It has 40 hidden units for 500, and leaves out the authors' machine.
repetitions: 1

sweep:
  model:
    cd1-25:
      machine: &cd1-25
        train: { hidden: 25, sweeps: 1, rate: 0.05, updates: 6000, momentum: [0.5, 0.9], weightDecay: 0.0002 }
      standIn: *cd1-25
    cd3-25:
      machine: &cd3-25
        train: { hidden: 25, sweeps: 3, rate: 0.0167, updates: 6000, momentum: [0.5, 0.9], weightDecay: 0.0002 }
      standIn: *cd3-25
    cd1-20:
      machine: &cd1-20
        train: { hidden: 20, sweeps: 1, rate: 0.05, updates: 6000, momentum: [0.5, 0.9], weightDecay: 0.0002 }
      standIn: *cd1-20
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
  enumerate: 25
  standIn:
    machine: $model.standIn
    data: &digits { file: digits-8x8.csv, ignore: [digit], brightest: 16, holdOutEvery: 6 }
estimators:
  - { use: rbm-ais, label: AIS, particles: 1000, trace: { every: 20 } }

profiles:
  quick:
    sweep.model:
      cd1-500: { machine: &brief1 { train: { hidden: 40, updates: 300, momentum: 0.5 } }, standIn: *brief1 }
      cd3-500: { machine: &brief3 { train: { hidden: 40, sweeps: 3, updates: 300, momentum: 0.5 } }, standIn: *brief3 }
    target.data: *digits
    estimators.AIS.schedule: { use: linear, intervals: 50 }

measures:
  firstRun: { overRepetitions: { repetition: 1 }, title: log Z }

plots:
  - { title: log Z against the number of runs, measure: firstRun, quantity: "logZ@*", x: traceStep, logX: true }
