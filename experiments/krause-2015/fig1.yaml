title: Training curves on the artificial data
description: >-
  Figure 1. Six estimators of the gradient train an RBM with 16 hidden units from the same start, and the exact likelihood is
  taken every 100 updates. The paper prints no numbers for it.
citation: "Krause, Fischer and Igel (2015), Population-Contrastive-Divergence: does consistency help with RBM training?"
notes:
  - The paper does not give its initial weights. Here they are normal with a deviation of 0.01, and the biases are zero.
  - >-
    No model can pass minus the entropy of the data: -3.3791 an example on Bars and Stripes, and about -1.513 on the modes.
  - The quick profile has 8 hidden units, the higher rate alone, and few updates.
repetitions: 25

sweep:
  data:
    bars: { images: { simulate: { pattern: bars-and-stripes } }, batch: 32, updates: 50000, every: 100 }
    modes: { images: { simulate: { pattern: modes } }, batch: 500, updates: 10000, every: 100 }
  rate: [0.1, 0.01]
target:
  use: rbm
  machine: { train: { hidden: 16, updates: 0, redraw: true } }
  data: $data.images
estimators:
  - use: training-curve
    label: CD-1
    method: cd
    rate: $rate
    batch: $data.batch
    updates: $data.updates
    trace: { every: $data.every }
  - use: training-curve
    label: CD-10
    method: cd
    sweeps: 10
    rate: $rate
    batch: $data.batch
    updates: $data.updates
    trace: { every: $data.every }
  - use: training-curve
    label: PCD-1
    method: pcd
    rate: $rate
    batch: $data.batch
    updates: $data.updates
    trace: { every: $data.every }
  - use: training-curve
    label: pop-CD-1
    method: pop-cd
    rate: $rate
    batch: $data.batch
    updates: $data.updates
    trace: { every: $data.every }
  - use: training-curve
    label: pop-CD-10
    method: pop-cd
    sweeps: 10
    rate: $rate
    batch: $data.batch
    updates: $data.updates
    trace: { every: $data.every }
  - use: training-curve
    label: PT-10
    method: parallel-tempering
    rate: $rate
    batch: $data.batch
    updates: $data.updates
    trace: { every: $data.every }

profiles:
  quick:
    repetitions: 2
    sweep.rate: [0.1]
    sweep.data.bars.updates: 1000
    sweep.data.modes.updates: 300
    sweep.data.modes.batch: 32
    target.machine.train.hidden: 8

measures:
  likelihood: { quantity: meanLogLikelihood, title: Mean log likelihood }
  fall: { quantity: fallFromPeak, title: Fall from the peak }

claims:
  - says: "At the rate 0.1, CD-1 and PCD-1 diverge: they end over half a nat an example below their best."
    estimator: [CD-1, PCD-1]
    at: { data: [bars, modes], rate: 0.1 }
    measure: fall
    above: 0.5
    paperSettingsOnly: true
  - says: At the rate 0.1, pop-CD-1 ends within 0.1 of the best possible on Bars and Stripes.
    estimator: pop-CD-1
    at: { data: bars, rate: 0.1 }
    measure: likelihood
    above: -3.4791
    paperSettingsOnly: true
  - says: At the rate 0.1, pop-CD-1 ends within 0.1 of the best possible on the modes.
    estimator: pop-CD-1
    at: { data: modes, rate: 0.1 }
    measure: likelihood
    above: -1.613
    paperSettingsOnly: true
  - says: Population-CD ends above CD, with one sweep or ten.
    estimator: [pop-CD-1, pop-CD-10]
    at: { data: [bars, modes], rate: [0.1, 0.01] }
    measure: likelihood
    above: { estimator: [CD-1, CD-10] }
    paperSettingsOnly: true
  - says: pop-CD-1 ends no more than 0.1 below parallel tempering.
    estimator: pop-CD-1
    at: { data: [bars, modes], rate: [0.1, 0.01] }
    measure: likelihood
    above: { estimator: PT-10, plus: -0.1 }
    paperSettingsOnly: true

tables:
  - title: Mean log likelihood of an example at the end, and its fall from the best checkpoint
    measure: [likelihood, fall]
    rows: [data, rate, estimator]
    columns: [measure]
plots:
  - { title: Mean log likelihood against updates, measure: likelihood, quantity: "meanLogLikelihood@*", x: traceStep }
