title: Localisation by six sensors, with and without a floor under the weights
description: >-
  Table 6. A position is estimated from 60 simulated readings at each sensor. 100 proposals of standard deviation sigma
  make K draws an iteration, 200,000 in all.
citation: "Elvira, Martino, Luengo and Bugallo (2017), Improving population Monte Carlo: alternative weighting and resampling schemes, Signal Processing 131"
notes:
  - The printed figures need a floor of 1e-300 under the weights. Where every weight is below it, resampling is blind and the proposals wander.
  - >-
    The log density peaks near -1100, so here every weight is below the floor and the data play no part. Those runs are
    scored against the paper's posterior mean, and the runs in log space against ours, by quadrature.
  - The text gives two start boxes. [1, 5]² is the one that reproduces the table. The logarithm of equation 26 is taken as natural.
  - The paper does not say what the range beside each figure is. It is read here as a 95% confidence interval.
  - The settings of m-pmc are not given. As in Table 3, it has 100 components, 100 draws an iteration and fixed covariances.
  - The paper does not give its number of repetitions.
repetitions: 200

sweep:
  sigma: [1, 2]
  K: [1, 20, 50, 100, 200]
  weights:
    floored: { floor: 1e-300, truth: { mean: { value: [3.415, 3.539] } } }
    log space: { floor: 0, truth: {} }
target:
  use: sensor-localisation
  sensors: [[1, -8], [8, 10], [-15, -7], [-8, 1], [10, 0], [0, 10]]
  data: { simulate: { rows: 60, position: [3.5, 3.5] } }
  truth: $weights.truth
estimators:
  - &common
    use: pmc
    label: pmc
    when: { K: 1 }
    proposals: 100
    drawsEach: $K
    draws: 200000
    scale: $sigma
    start: { box: [1, 5] }
    weightFloor: $weights.floor
  - { <<: *common, use: gr-pmc, label: gr-pmc, when: &several { K: [20, 50, 100, 200] } }
  - { <<: *common, use: lr-pmc, label: lr-pmc, when: *several }
  - { <<: *common, use: m-pmc, label: m-pmc }

profiles:
  quick: { repetitions: 5, sweep.sigma: [1], sweep.K: [20] }

measures:
  meanMse: { use: mse, quantity: mean, overCoordinates: mean, title: MSE of the mean }

published:
  - table: Table 6
    measure: meanMse
    at: { weights: floored }
    figures:
      - estimator: pmc
        at: { K: 1 }
        along: { sigma: [1, 2] }
        values:
          - { value: 621.85, interval: [542.98, 685.76] }
          - { value: 2424.35, interval: [1916.39, 2995.05] }
      - estimator: gr-pmc
        at: { K: 20 }
        along: { sigma: [1, 2] }
        values:
          - value: 7.51
            interval: [5.83, 8.97]
            note: The quick profile has too few repetitions here. At 200 it agrees, and ours is 7.7 ± 0.7.
          - { value: 28.02, interval: [23.15, 33.41] }
      - estimator: lr-pmc
        at: { K: 20 }
        along: { sigma: [1, 2] }
        values:
          - { value: 0.59, interval: [0.50, 0.68] }
          - { value: 1.27, interval: [0.89, 1.65] }
      - estimator: gr-pmc
        at: { K: 50 }
        along: { sigma: [1] }
        values:
          - { value: 1.82, interval: [1.50, 2.26] }
      - estimator: lr-pmc
        at: { K: 50 }
        along: { sigma: [1] }
        values:
          - { value: 0.37, interval: [0.32, 0.44] }
      - estimator: gr-pmc
        at: { K: 100 }
        along: { sigma: [1] }
        values:
          - { value: 0.74, interval: [0.63, 0.88] }
      - estimator: lr-pmc
        at: { K: 100 }
        along: { sigma: [1] }
        values:
          - { value: 0.28, interval: [0.25, 0.33] }
      - estimator: gr-pmc
        at: { K: 200 }
        along: { sigma: [1] }
        values:
          - { value: 0.43, interval: [0.36, 0.51] }
      - estimator: lr-pmc
        at: { K: 200 }
        along: { sigma: [1, 2] }
        values:
          - { value: 0.26, interval: [0.23, 0.29] }
          - { value: 0.35, interval: [0.28, 0.42] }
      - estimator: m-pmc
        at: { K: 1 }
        along: { sigma: [1, 2] }
        values:
          - { value: 7.75, note: The printed interval does not hold the value. }
          - { value: 32.77, interval: [28.34, 37.19] }

claims:
  - says: Under the floor, the new schemes have less than a fortieth of the error of standard PMC.
    estimator: [gr-pmc, lr-pmc]
    measure: meanMse
    at: { weights: floored, K: [20, 50, 100, 200] }
    below: { estimator: pmc, at: { K: 1 }, times: 0.025 }
  - says: The factor of 80 or more in Table 6 holds in log space too.
    estimator: [gr-pmc, lr-pmc]
    measure: meanMse
    at: { weights: log space, K: [20, 50, 100, 200] }
    below: { estimator: pmc, at: { K: 1 }, times: 0.0125 }
    expect: refuted
  - says: In log space every scheme has an error under 0.0001.
    estimator: [pmc, gr-pmc, lr-pmc, m-pmc]
    measure: meanMse
    at: { weights: log space }
    below: 0.0001

tables:
  - { title: "Table 6: MSE of the mean", measure: meanMse, rows: [estimator, K], columns: [weights, sigma] }
