title: Bias and variance of the gradient on handwriting, with 100 and 500 hidden units
description: >-
  The rows of Table 1 whose gradient cannot be enumerated. Parallel tempering on 100 replicas stands for the truth, with
  200,000 draws in two runs. At the paper's settings, a repetition on MNIST takes hours.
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
  - >-
    The paper's text says that Population-CD has the larger bias with 500 hidden units. Its table shows that only for k = 1:
    for k = 10 it has 0.0029 against 0.0067.
  - The quick profile trains one machine of 30 hidden units, briefly, on the bundled 8 x 8 digits, and its reference is short.
repetitions: 5

sweep:
  data:
    letters-substitute:
      images:
        { file: mnist-binary-7k.csv, packed: bits, test: test, resize: { from: [28, 28], margin: 4, to: [16, 8] } }
      standIn:
        &lettersStandIn { file: digits-8x8.csv, ignore: [digit], brightest: 16, resize: { from: [8, 8], to: [16, 8] } }
      batch: 246
      hidden: 100
      rate: 0.1
      updates: 100000
      referenceBatches: 814
    mnist:
      images: { file: mnist-binary-7k.csv, packed: bits, test: test }
      standIn: &mnistStandIn { file: digits-8x8.csv, ignore: [digit], brightest: 16 }
      batch: 500
      hidden: 500
      rate: 0.01
      updates: 15000
      referenceBatches: 400
  k: [1, 10]
target:
  use: rbm
  machine:
    train: { hidden: $data.hidden, updates: $data.updates, rate: $data.rate, batch: $data.batch, redraw: true }
  data: $data.images
  standIn: { data: $data.standIn }
estimators:
  - use: gradient-error
    label: CD
    method: cd
    sweeps: $k
    batch: $data.batch
    iterations: 50000
    reference: { intervals: 99, warmUp: 50000, batch: $data.batch, iterations: $data.referenceBatches }
  - use: gradient-error
    label: Population-CD
    method: pop-cd
    sweeps: $k
    batch: $data.batch
    iterations: 50000
    reference: { intervals: 99, warmUp: 50000, batch: $data.batch, iterations: $data.referenceBatches }

profiles:
  quick:
    sweep.data.letters-substitute.images: *lettersStandIn
    sweep.data.letters-substitute.batch: 50
    sweep.data.mnist.images: *mnistStandIn
    sweep.data.mnist.batch: 50
    sweep.data.letters-substitute.hidden: 30
    sweep.data.letters-substitute.updates: 300
    sweep.data.letters-substitute.referenceBatches: 4
    sweep.data.mnist.hidden: 30
    sweep.data.mnist.updates: 300
    sweep.data.mnist.referenceBatches: 4
    target.machine.train.redraw: false
    estimators.CD.iterations: 10
    estimators.Population-CD.iterations: 10
    estimators.CD.reference.intervals: 4
    estimators.CD.reference.warmUp: 50
    estimators.Population-CD.reference.intervals: 4
    estimators.Population-CD.reference.warmUp: 50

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
      - { estimator: CD, measure: gradientVariance, values: [7.72345e-5, 0.000186199] }
      - { estimator: CD, measure: squaredDistance, values: [0.00321983, 0.00297003] }
      - { estimator: Population-CD, measure: gradientVariance, values: [0.0115259, 0.0128639] }
      - { estimator: Population-CD, measure: squaredDistance, values: [0.0133755, 0.00942309] }
  - table: Table 1
    repetitions: 1
    at: { data: mnist }
    along: { k: [1, 10] }
    notComparable: These are a tenth of the digits, and the paper does not say how it binarised them.
    figures:
      - { estimator: CD, measure: gradientVariance, values: [2.98891e-5, 6.47712e-5] }
      - { estimator: CD, measure: squaredDistance, values: [0.00756879, 0.00670447] }
      - { estimator: Population-CD, measure: gradientVariance, values: [0.00581998, 0.0059567] }
      - { estimator: Population-CD, measure: squaredDistance, values: [0.00974112, 0.00289032] }

claims:
  - says: With 100 or 500 hidden units and one sweep, Population-CD has the larger bias.
    estimator: Population-CD
    at: { k: 1 }
    measure: squaredBias
    above: { estimator: CD }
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
