title: Training curves on handwriting, with 100 and 500 hidden units
description: >-
  Figure 3. CD and Population-CD train a wide RBM from the same start, and annealed importance sampling scores it. The paper
  prints no numbers for it. At its settings this takes days.
citation: "Krause, Fischer and Igel (2015), Population-Contrastive-Divergence: does consistency help with RBM training?"
notes:
  - >-
    The paper's 52,152 letters are not at hand. Their substitute is MNIST, cropped to its central 20 x 20 pixels and pooled to
    the letters' 16 x 8. MNIST itself is 6,000 of the 60,000 training digits, binarised once by sampling.
  - The paper does not give its initial weights. Here they are normal with a deviation of 0.01, and the biases are zero.
  - >-
    The paper has ten trials on Letters and one on MNIST. It does not say how often it scored, nor give the start or the spacing
    of the annealing. Here a curve has 20 steps, and the annealing goes from the base rates in equal steps.
  - An underestimate of Z overstates the likelihood, so a curve may be too high where the annealing misses a mode.
  - The quick profile has 30 hidden units, the higher rates alone, and few updates on the bundled 8 x 8 digits.
repetitions: 10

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
      hidden: 100
      rate: 0.1
      updates: 500000
      every: 25000
      particles: 512
      intervals: 50000
    letters-substitute-slow:
      images: *letters
      standIn: *lettersStandIn
      batch: 246
      hidden: 100
      rate: 0.01
      updates: 5000000
      every: 250000
      particles: 512
      intervals: 50000
    mnist-fast:
      images: &mnist { file: mnist-binary-7k.csv, packed: bits, test: test }
      standIn: &mnistStandIn { file: digits-8x8.csv, ignore: [digit], brightest: 16 }
      batch: 500
      hidden: 500
      rate: 0.01
      updates: 40000
      every: 2000
      particles: 512
      intervals: 50000
    mnist-slow:
      images: *mnist
      standIn: *mnistStandIn
      batch: 500
      hidden: 500
      rate: 0.001
      updates: 400000
      every: 20000
      particles: 512
      intervals: 50000
target:
  use: rbm
  machine: { train: { hidden: $data.hidden, updates: 0, redraw: true } }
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
    scorer: { use: rbm-ais, particles: $data.particles, schedule: { use: linear, intervals: $data.intervals } }
  - use: training-curve
    label: CD-10
    method: cd
    sweeps: 10
    rate: $data.rate
    batch: $data.batch
    updates: $data.updates
    trace: { every: $data.every }
    scorer: { use: rbm-ais, particles: $data.particles, schedule: { use: linear, intervals: $data.intervals } }
  - use: training-curve
    label: pop-CD-1
    method: pop-cd
    rate: $data.rate
    batch: $data.batch
    updates: $data.updates
    trace: { every: $data.every }
    scorer: { use: rbm-ais, particles: $data.particles, schedule: { use: linear, intervals: $data.intervals } }
  - use: training-curve
    label: pop-CD-10
    method: pop-cd
    sweeps: 10
    rate: $data.rate
    batch: $data.batch
    updates: $data.updates
    trace: { every: $data.every }
    scorer: { use: rbm-ais, particles: $data.particles, schedule: { use: linear, intervals: $data.intervals } }

profiles:
  quick:
    repetitions: 2
    sweep.data:
      letters-substitute-fast:
        images: *lettersStandIn
        standIn: *lettersStandIn
        batch: 20
        hidden: 30
        rate: 0.1
        updates: 100
        every: 25
        particles: 10
        intervals: 50
      mnist-fast:
        images: *mnistStandIn
        standIn: *mnistStandIn
        batch: 20
        hidden: 30
        rate: 0.01
        updates: 100
        every: 25
        particles: 10
        intervals: 50

measures:
  likelihood: { quantity: meanLogLikelihood, title: Mean log likelihood }
  fall: { quantity: fallFromPeak, title: Fall from the peak }

claims:
  - says: With 100 hidden units, CD ends above Population-CD.
    estimator: [CD-1, CD-10]
    at: { data: [letters-substitute-fast, letters-substitute-slow] }
    measure: likelihood
    above: { estimator: [pop-CD-1, pop-CD-10] }
    note: The paper says this of its letters.
    paperSettingsOnly: true
  - says: On MNIST at the rate 0.001, Population-CD falls less far from its best than CD does.
    estimator: [pop-CD-1, pop-CD-10]
    at: { data: mnist-slow }
    measure: fall
    below: { estimator: [CD-1, CD-10] }
    paperSettingsOnly: true

tables:
  - title: Mean log likelihood of an example at the end, and its fall from the best checkpoint
    measure: [likelihood, fall]
    rows: [data, estimator]
    columns: [measure]
plots:
  - { title: Mean log likelihood against updates, measure: likelihood, quantity: "meanLogLikelihood@*", x: traceStep }
