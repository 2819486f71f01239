title: Bias and variance of the gradient on handwriting, with 16 hidden units
description: The rows of Table 1 for Letters and MNIST whose gradient can be enumerated.
citation: "Krause, Fischer and Igel (2015), Population-Contrastive-Divergence: does consistency help with RBM training?"
notes:
  - >-
    The paper's 52,152 letters are not at hand. Their substitute is MNIST, cropped to its central 20 x 20 pixels and pooled to
    the letters' 16 x 8. MNIST itself is 6,000 of the 60,000 training digits, binarised once by sampling.
  - >-
    The paper has one trained machine a row, and the figures vary far more between machines than between estimates. So each
    repetition trains its own, and a printed figure is judged as one draw from their spread.
  - >-
    The paper's "bias" is the squared distance of the mean estimate from the truth, which includes the variance of that mean.
    It is compared with that distance. The squared bias, which the claims use, has no such floor.
  - >-
    The paper does not give its initial weights or the batches of this table. Here the weights start with a deviation of 0.01,
    and each estimate takes the next batch for both of its terms.
  - The truth is the exact gradient, where the paper has a long run of parallel tempering.
  - The quick profile trains one machine of 10 hidden units, briefly, on the bundled 8 x 8 digits.
repetitions: 5

sweep:
  data:
    letters-substitute:
      images:
        { file: mnist-binary-7k.csv, packed: bits, test: test, resize: { from: [28, 28], margin: 4, to: [16, 8] } }
      standIn:
        &lettersStandIn { file: digits-8x8.csv, ignore: [digit], brightest: 16, resize: { from: [8, 8], to: [16, 8] } }
      batch: 246
      updates: 10000
    mnist:
      images: { file: mnist-binary-7k.csv, packed: bits, test: test }
      standIn: &mnistStandIn { file: digits-8x8.csv, ignore: [digit], brightest: 16 }
      batch: 500
      updates: 5000
  k: [1, 10]
target:
  use: rbm
  machine: { train: { hidden: 16, updates: $data.updates, rate: 0.1, batch: $data.batch, redraw: true } }
  data: $data.images
  exactGradient: true
  standIn: { data: $data.standIn }
estimators:
  - { use: gradient-error, label: CD, method: cd, sweeps: $k, batch: $data.batch, iterations: 50000 }
  - { use: gradient-error, label: Population-CD, method: pop-cd, sweeps: $k, batch: $data.batch, iterations: 50000 }

profiles:
  quick:
    sweep.data.letters-substitute.images: *lettersStandIn
    sweep.data.letters-substitute.batch: 50
    sweep.data.mnist.images: *mnistStandIn
    sweep.data.mnist.batch: 50
    sweep.data.letters-substitute.updates: 500
    sweep.data.mnist.updates: 500
    target.machine.train.hidden: 10
    target.machine.train.redraw: false
    estimators.CD.iterations: 20
    estimators.Population-CD.iterations: 20

measures:
  squaredBias: { quantity: squaredBias, title: Squared bias }
  gradientVariance: { quantity: gradientVariance, title: Variance }
  squaredDistance: { quantity: squaredDistance, title: Squared distance of the mean }

published:
  - table: Table 1
    repetitions: 1
    at: { data: letters-substitute }
    along: { k: [1, 10] }
    notComparable: The letters are not at hand, and these are digits of the same size.
    figures:
      - { estimator: CD, measure: gradientVariance, values: [0.000332673, 0.000434146] }
      - { estimator: CD, measure: squaredDistance, values: [0.00213099, 0.0017085] }
      - { estimator: Population-CD, measure: gradientVariance, values: [0.0168316, 0.0148595] }
      - { estimator: Population-CD, measure: squaredDistance, values: [0.000681575, 0.000300025] }
  - table: Table 1
    repetitions: 1
    at: { data: mnist }
    along: { k: [1, 10] }
    notComparable: These are a tenth of the digits, and the paper does not say how it binarised them.
    figures:
      - { estimator: CD, measure: gradientVariance, values: [0.000143567, 0.000156719] }
      - { estimator: CD, measure: squaredDistance, values: [0.0145665, 0.0136011] }
      - { estimator: Population-CD, measure: gradientVariance, values: [0.00377791, 0.00244656] }
      - { estimator: Population-CD, measure: squaredDistance, values: [0.000746869, 0.000694042] }

claims:
  - says: With 16 hidden units, Population-CD has the smaller bias.
    estimator: Population-CD
    measure: squaredBias
    below: { estimator: CD }
    paperSettingsOnly: true
  - says: Population-CD has the larger variance.
    estimator: Population-CD
    measure: gradientVariance
    above: { estimator: CD }

tables:
  - title: Variance and squared bias of the gradient, per parameter
    measure: [gradientVariance, squaredBias, squaredDistance]
    rows: [data, k, estimator]
    columns: [measure]
