title: The error of Z against the dimension, on three overlapping Gaussians
description: Figure 6. 100 proposals of standard deviation 5 make 200,000 draws in all.
citation: "Elvira, Martino, Luengo and Bugallo (2017), Improving population Monte Carlo: alternative weighting and resampling schemes, Signal Processing 131"
notes:
  - The paper does not give K for this figure, and 20 is used. It prints no numbers.
  - The text calls an MSE of 1 the worst case. That is the error of a run that finds nothing, but an estimate of Z has no upper limit.
repetitions: 200

sweep:
  dimension: [1, 2, 5, 10, 20, 30, 50]
target:
  use: gaussian-mixture
  dimension: $dimension
  components:
    - { mean: -5, covariance: 64 }
    - { mean: 6, covariance: 64 }
    - { mean: 3, covariance: 64 }
estimators:
  - &common { use: pmc, label: pmc, draws: 200000, scale: 5, start: { box: [-6, 6] } }
  - { <<: *common, use: dm-pmc, label: dm-pmc }
  - { <<: *common, use: gr-pmc, label: gr-pmc, drawsEach: 20 }
  - { <<: *common, use: lr-pmc, label: lr-pmc, drawsEach: 20 }

profiles:
  quick: { repetitions: 5, sweep.dimension: [10] }

measures:
  evidenceMse: { use: mse, quantity: logZ, scale: natural, title: MSE of Z }
  typicalError: { use: medianAbsoluteError, quantity: logZ, scale: natural, title: Median absolute error of Z }

claims:
  - says: In 10 and 20 dimensions, a typical run of either new scheme is nearer to Z than one of standard PMC.
    estimator: [gr-pmc, lr-pmc]
    measure: typicalError
    at: { dimension: [10, 20] }
    below: { estimator: pmc }

plots:
  - { title: "Figure 6: MSE of Z", measure: evidenceMse, x: dimension, logY: true }
  - title: The typical error
    note: A few runs hold most of the MSE, and the median is steadier.
    measure: typicalError
    x: dimension
    logY: true
