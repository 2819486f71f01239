title: Bias and variance of the gradient on the artificial modes
description: >-
  Rows 3 and 4 of Table 1. The data are noisy copies of four images, between which Gibbs sampling hardly moves. An RBM with
  16 hidden units is trained by CD-1 and then held fixed, while CD-k and Population-CD-k each estimate its gradient 50,000 times.
citation: "Krause, Fischer and Igel (2015), Population-Contrastive-Divergence: does consistency help with RBM training?"
notes:
  - >-
    The paper has one trained machine a row, and the figures vary far more between machines than between estimates. So each
    repetition trains its own, and a printed figure is judged as one draw from their spread.
  - >-
    The paper's "bias" is the squared distance of the mean estimate from the truth, which includes the variance over 50,000.
    It is compared with that distance. The squared bias, which the claims use, has no such floor.
  - >-
    The paper does not give its initial weights or the batches of this table. Here the weights start with a deviation of 0.01,
    and each estimate draws a batch independently for both of its terms. Passes through the data would cancel most of the floor.
  - The truth is the exact gradient, where the paper has a long run of parallel tempering.
  - The paper only cites these data. The four images and their 2,500 copies are the defaults of the authors' Shark library.
repetitions: 5

sweep:
  k: [1, 10]
target:
  use: rbm
  machine: { train: { hidden: 16, updates: 10000, rate: 0.1, batch: 500, redraw: true } }
  data: { simulate: { pattern: modes } }
  exactGradient: true
estimators:
  - { use: gradient-error, label: CD, method: cd, sweeps: $k, batch: 500, iterations: 50000, reshuffle: true }
  - {
      use: gradient-error,
      label: Population-CD,
      method: pop-cd,
      sweeps: $k,
      batch: 500,
      iterations: 50000,
      reshuffle: true,
    }

profiles:
  quick:
    target.machine.train.updates: 1000
    target.machine.train.redraw: false
    estimators.CD.iterations: 40
    estimators.Population-CD.iterations: 40

measures:
  squaredBias: { quantity: squaredBias, title: Squared bias }
  gradientVariance: { quantity: gradientVariance, title: Variance }
  squaredDistance: { quantity: squaredDistance, title: Squared distance of the mean }

published:
  - table: Table 1
    repetitions: 1
    along: { k: [1, 10] }
    figures:
      - { estimator: CD, measure: gradientVariance, values: [2.3712e-6, 5.07146e-6] }
      - { estimator: CD, measure: squaredDistance, values: [0.177744, 0.176977] }
      - estimator: Population-CD
        measure: gradientVariance
        values: [0.000372144, 0.000372545]
        note: >-
          With 1,000 estimates a machine ours is 2.9e-4 at either k. All but 0.07e-4 is the variance of a batch's data
          term, which has a closed form. On 100 machines from a separate implementation the total is 2.8e-4, with a
          deviation of 0.15e-4, and none reaches 3.2e-4. Picking among 20 fixed batches would widen that deviation to
          0.6e-4, but the paper does not say how it draws them.
      - estimator: Population-CD
        measure: squaredDistance
        values: [7.99706e-9, 6.29318e-9]
        note: This is the printed variance over 50,000, to within its noise, so it shows no bias at all.

claims:
  - says: The squared bias of Population-CD is under a twentieth of that of CD.
    estimator: Population-CD
    measure: squaredBias
    below: { estimator: CD, times: 0.05 }
    paperSettingsOnly: true
  - says: Population-CD has the larger variance.
    estimator: Population-CD
    measure: gradientVariance
    above: { estimator: CD }

tables:
  - title: Variance and squared bias of the gradient, per parameter
    measure: [gradientVariance, squaredBias, squaredDistance]
    rows: [k, estimator]
    columns: [measure]
