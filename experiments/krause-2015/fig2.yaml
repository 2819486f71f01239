title: Training curves on handwriting, with 16 hidden units
description: >-
  Figure 2. Six estimators of the gradient train an RBM from the same start, and the exact likelihood is taken every 100
  updates. The paper prints no numbers for it. At its settings this takes days.
citation: "Krause, Fischer and Igel (2015), Population-Contrastive-Divergence: does consistency help with RBM training?"
notes:
  - >-
    The paper's 52,152 letters are not at hand. Their substitute is MNIST, cropped to its central 20 x 20 pixels and pooled to
    the letters' 16 x 8. MNIST itself is 6,000 of the 60,000 training digits, binarised once by sampling.
  - The paper does not give its initial weights. Here they are normal with a deviation of 0.01, and the biases are zero.
  - The quick profile has 8 hidden units, the higher rate alone, and few updates on the bundled 8 x 8 digits.
repetitions: 25

sweep:
  data:
    letters-substitute-fast:
      images:
        &letters {
          file: mnist-binary-7k.csv,
          packed: bits,
          test: test,
          resize: { from: [28, 28], margin: 4, to: [16, 8] },
        }
      standIn:
        &lettersStandIn { file: digits-8x8.csv, ignore: [digit], brightest: 16, resize: { from: [8, 8], to: [16, 8] } }
      batch: 246
      rate: 0.1
      updates: 10000
      every: 100
    letters-substitute-slow:
      images: *letters
      standIn: *lettersStandIn
      batch: 246
      rate: 0.01
      updates: 30000
      every: 100
    mnist-fast:
      images: &mnist { file: mnist-binary-7k.csv, packed: bits, test: test }
      standIn: &mnistStandIn { file: digits-8x8.csv, ignore: [digit], brightest: 16 }
      batch: 500
      rate: 0.1
      updates: 5000
      every: 100
    mnist-slow:
      images: *mnist
      standIn: *mnistStandIn
      batch: 500
      rate: 0.01
      updates: 20000
      every: 100
target:
  use: rbm
  machine: { train: { hidden: 16, updates: 0, redraw: true } }
  data: $data.images
  standIn: { data: $data.standIn }
estimators:
  - use: training-curve
    label: CD-1
    method: cd
    rate: $data.rate
    batch: $data.batch
    updates: $data.updates
    trace: { every: $data.every }
  - use: training-curve
    label: CD-10
    method: cd
    sweeps: 10
    rate: $data.rate
    batch: $data.batch
    updates: $data.updates
    trace: { every: $data.every }
  - use: training-curve
    label: PCD-1
    method: pcd
    rate: $data.rate
    batch: $data.batch
    updates: $data.updates
    trace: { every: $data.every }
  - use: training-curve
    label: pop-CD-1
    method: pop-cd
    rate: $data.rate
    batch: $data.batch
    updates: $data.updates
    trace: { every: $data.every }
  - use: training-curve
    label: pop-CD-10
    method: pop-cd
    sweeps: 10
    rate: $data.rate
    batch: $data.batch
    updates: $data.updates
    trace: { every: $data.every }
  - use: training-curve
    label: PT-10
    method: parallel-tempering
    rate: $data.rate
    batch: $data.batch
    updates: $data.updates
    trace: { every: $data.every }

profiles:
  quick:
    repetitions: 2
    sweep.data:
      letters-substitute-fast:
        { images: *lettersStandIn, standIn: *lettersStandIn, batch: 20, rate: 0.1, updates: 100, every: 25 }
      mnist-fast: { images: *mnistStandIn, standIn: *mnistStandIn, batch: 20, rate: 0.1, updates: 100, every: 25 }
    target.machine.train.hidden: 8

measures:
  likelihood: { quantity: meanLogLikelihood, title: Mean log likelihood }
  fall: { quantity: fallFromPeak, title: Fall from the peak }

claims:
  - says: On MNIST, pop-CD-1 ends above CD-1.
    estimator: pop-CD-1
    at: { data: [mnist-fast, mnist-slow] }
    measure: likelihood
    above: { estimator: CD-1 }
    paperSettingsOnly: true

tables:
  - title: Mean log likelihood of an example at the end, and its fall from the best checkpoint
    measure: [likelihood, fall]
    rows: [data, estimator]
    columns: [measure]
plots:
  - { title: Mean log likelihood against updates, measure: likelihood, quantity: "meanLogLikelihood@*", x: traceStep }
