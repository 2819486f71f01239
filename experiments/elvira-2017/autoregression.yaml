title: An autoregression with skewed, heavy-tailed noise, with and without a floor under the weights
description: >-
  Table 5. Four coefficients are estimated from 200 simulated values, and the posterior mean is scored against those that
  made the data. Proposals of standard deviation 5 make 200,000 draws, and number N = 100 unless the label says otherwise.
citation: "Elvira, Martino, Luengo and Bugallo (2017), Improving population Monte Carlo: alternative weighting and resampling schemes, Signal Processing 131"
notes:
  - The printed figures need a floor of 1e-300 under the weights. Where every weight is below it, resampling is blind and the proposals wander.
  - The paper's data are not given, and ours start from zeros. The data set how wide a region escapes the floor, so the figures depend on them a little.
  - Table 5's first figure, 13,616 for pmc with N = 100, is near the T sigma² / 3 = 16,667 of a pure random walk.
  - The paper does not say what the range beside each figure is. It is read here as a 95% confidence interval.
  - The settings of m-pmc are not given. As in Table 3, it has N components, N draws an iteration and fixed covariances.
repetitions: 500

sweep:
  K: [1, 5, 10, 50, 100]
  weights:
    floored: { floor: 1e-300 }
    log space: { floor: 0 }
target:
  use: ar-hyperbolic
  data: { simulate: { rows: 200, coefficients: &coefficients [0.5, 0.1, -0.8, 0.1] } }
  noise: { lambda: 0.5, alpha: 2, beta: 1, mu: -1, delta: 1 }
  truth: { mean: { value: *coefficients } }
estimators:
  - &common
    use: pmc
    label: pmc
    when: { K: 1 }
    proposals: 100
    drawsEach: $K
    draws: 200000
    scale: 5
    start: { box: [-6, 6] }
    weightFloor: $weights.floor
  - { <<: *common, use: gr-pmc, label: gr-pmc, when: &several { K: [5, 10, 50, 100] } }
  - { <<: *common, use: lr-pmc, label: lr-pmc, when: *several }
  - { <<: *common, use: m-pmc, label: m-pmc }
  - { <<: *common, use: pmc, label: pmc N=1000, proposals: 1000, when: { K: 1, weights: floored } }
  - { <<: *common, use: gr-pmc, label: gr-pmc N=1000, proposals: 1000, when: { K: 10, weights: floored } }
  - { <<: *common, use: lr-pmc, label: lr-pmc N=1000, proposals: 1000, when: { K: 10, weights: floored } }
  - { <<: *common, use: m-pmc, label: m-pmc N=1000, proposals: 1000, when: { K: 1, weights: floored } }
  - { <<: *common, use: pmc, label: pmc N=5000, proposals: 5000, when: { K: 1, weights: floored } }
  - { <<: *common, use: gr-pmc, label: gr-pmc N=5000, proposals: 5000, when: { K: 10, weights: floored } }
  - { <<: *common, use: lr-pmc, label: lr-pmc N=5000, proposals: 5000, when: { K: 10, weights: floored } }
  - { <<: *common, use: m-pmc, label: m-pmc N=5000, proposals: 5000, when: { K: 1, weights: floored } }

profiles:
  quick: { repetitions: 5, sweep.K: [5], sweep.weights: { floored: { floor: 1e-300 } } }

measures:
  meanMse: { use: mse, quantity: mean, overCoordinates: mean, title: MSE of the mean }

published:
  - table: Table 5
    repetitions: 500
    measure: meanMse
    at: { weights: floored }
    figures:
      - { estimator: pmc, at: { K: 1 }, value: 13615.95, interval: [13197.39, 15021.45] }
      - estimator: pmc N=1000
        along: { K: [1] }
        values:
          - { value: 69.99, interval: [62.23, 72.24] }
      - estimator: pmc N=5000
        along: { K: [1] }
        values:
          - { value: 0.56, interval: [0.56, 0.68] }
      - estimator: gr-pmc
        along: { K: [5, 10, 50, 100] }
        values:
          - { value: 1597.57, interval: [1516.26, 1727.82] }
          - { value: 520.62, interval: [472.44, 558.27] }
          - { value: 16.91, interval: [15.43, 20.42] }
          - { value: 2.23, interval: [1.74, 3.39] }
      - estimator: lr-pmc
        along: { K: [5, 10, 50, 100] }
        values:
          - { value: 31.04, interval: [28.99, 33.33] }
          - { value: 14.99, interval: [14.06, 15.99] }
          - { value: 1.89, interval: [1.61, 2.12] }
          - { value: 0.77, interval: [0.62, 0.90] }
      - estimator: gr-pmc N=1000
        along: { K: [10] }
        values:
          - { value: 0.30, interval: [0.26, 0.40] }
      - estimator: gr-pmc N=5000
        along: { K: [10] }
        values:
          - { value: 0.07, interval: [0.05, 0.10] }
      - estimator: lr-pmc N=1000
        along: { K: [10] }
        values:
          - { value: 0.29, interval: [0.28, 0.32] }
      - estimator: lr-pmc N=5000
        along: { K: [10] }
        values:
          - { value: 0.21, interval: [0.14, 0.27] }
      - estimator: m-pmc
        along: { K: [1] }
        values:
          - { value: 182.10, note: The printed interval does not hold the value. }
      - estimator: m-pmc N=1000
        along: { K: [1] }
        values:
          - { value: 0.07, interval: [0.06, 0.09] }
      - estimator: m-pmc N=5000
        along: { K: [1] }
        values:
          - { value: 0.05, interval: [0.04, 0.07] }

claims:
  - says: In log space every scheme with 100 proposals has an error under 0.5.
    estimator: [pmc, gr-pmc, lr-pmc]
    measure: meanMse
    at: { weights: log space }
    below: 0.5
  - says: With 5 or 10 draws each, the floor multiplies the error by over ten.
    estimator: [gr-pmc, lr-pmc]
    measure: meanMse
    at: { weights: floored, K: [5, 10] }
    above: { at: { weights: log space }, times: 10 }
  - says: The new schemes are far ahead of standard PMC (section 5.4), here by a factor of two in log space.
    estimator: [gr-pmc, lr-pmc]
    measure: meanMse
    at: { weights: log space, K: [5, 10, 50, 100] }
    below: { estimator: pmc, at: { K: 1 }, times: 0.5 }
    expect: refuted

tables:
  - { title: "Table 5: MSE of the mean", measure: meanMse, rows: [estimator, K], columns: weights }
