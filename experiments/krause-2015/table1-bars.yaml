title: Bias and variance of the gradient on Bars and Stripes
description: >-
  The first two rows of Table 1. An RBM with 16 hidden units is trained by CD-1 and then held fixed, while CD-k and
  Population-CD-k each estimate its gradient 50,000 times.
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
    and each estimate takes the next batch for both of its terms.
  - The truth is the exact gradient, where the paper has a long run of parallel tempering.
  - Equations 1, 7 and 8 have the wrong sign, and algorithm 1 writes p(v) for the unnormalised p*(v). Both are corrected.
  - The profile `machines` has ten times the machines and a hundredth of the estimates, which gives the means far more precisely.
repetitions: 10

sweep:
  k: [1, 10]
target:
  use: rbm
  machine: { train: { hidden: 16, updates: 10000, rate: 0.1, batch: 32, redraw: true } }
  data: { simulate: { pattern: bars-and-stripes } }
  exactGradient: true
estimators:
  - { use: gradient-error, label: CD, method: cd, sweeps: $k, batch: 32, iterations: 50000 }
  - { use: gradient-error, label: Population-CD, method: pop-cd, sweeps: $k, batch: 32, iterations: 50000 }

profiles:
  quick:
    repetitions: 5
    estimators.CD.iterations: 400
    estimators.Population-CD.iterations: 400
  machines:
    repetitions: 100
    estimators.CD.iterations: 500
    estimators.Population-CD.iterations: 500

measures:
  squaredBias: { quantity: squaredBias, title: Squared bias }
  gradientVariance: { quantity: gradientVariance, title: Variance }
  squaredDistance: { quantity: squaredDistance, title: Squared distance of the mean }
  largestBias: { quantity: squaredBias, overRepetitions: max, title: Largest }
  leastBias: { quantity: squaredBias, overRepetitions: min, title: Least }

published:
  - table: Table 1
    repetitions: 1
    along: { k: [1, 10] }
    figures:
      - { estimator: CD, measure: gradientVariance, values: [5.34874e-5, 0.000238678] }
      - { estimator: CD, measure: squaredDistance, values: [0.0242761, 0.0233395] }
      - { estimator: Population-CD, measure: gradientVariance, values: [0.000527033, 0.0011887] }
      - { estimator: Population-CD, measure: squaredDistance, values: [0.000156001, 0.000139806] }

claims:
  - says: The squared bias of Population-CD is under a twentieth of that of CD.
    estimator: Population-CD
    measure: squaredBias
    below: { estimator: CD, times: 0.05 }
  - says: Population-CD has the larger variance.
    estimator: Population-CD
    measure: gradientVariance
    above: { estimator: CD }

tables:
  - title: Variance and squared bias of the gradient, per parameter
    measure: [gradientVariance, squaredBias, squaredDistance]
    rows: [k, estimator]
    columns: [measure]
  - title: Squared bias, over the trained machines
    measure: [leastBias, squaredBias, largestBias]
    rows: [k, estimator]
    columns: [measure]
