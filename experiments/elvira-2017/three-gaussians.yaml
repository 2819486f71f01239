title: Population Monte Carlo on three overlapping Gaussians in ten dimensions
description: >-
  Table 4. Proposals of standard deviation sigma make K draws an iteration, 200,000 in all. There are N = 100 of them
  unless the label says otherwise.
citation: "Elvira, Martino, Luengo and Bugallo (2017), Improving population Monte Carlo: alternative weighting and resampling schemes, Signal Processing 131"
notes:
  - The text gives the mean as 4/2, where it is 4/3. It also calls 8 a diagonal entry of the covariances, where it is the standard deviation.
  - The paper does not say what the range beside each figure is. It is read here as a 95% confidence interval.
  - The paper's SMC is described only briefly. It is read here as PMC with one Metropolis step on each resampled centre, at a further cost.
  - The tempered SMC is widened-smc. Each of its four stages gets a quarter of the iterations, and the last makes the estimate.
  - The settings of m-pmc are not given. As in Table 3, it has N components, N draws an iteration and fixed covariances.
repetitions: 200

sweep:
  sigma: [1, 5, 20]
  K: [1, 2, 10, 20, 100]
target:
  use: gaussian-mixture
  dimension: 10
  components:
    - { mean: -5, covariance: 64 }
    - { mean: 6, covariance: 64 }
    - { mean: 3, covariance: 64 }
estimators:
  - &common {
      use: pmc,
      label: pmc,
      when: { K: 1 },
      proposals: 100,
      drawsEach: $K,
      draws: 200000,
      scale: $sigma,
      start: { box: [-6, 6] },
    }
  - { <<: *common, use: gr-pmc, label: gr-pmc, when: &several { K: [2, 10, 20, 100] } }
  - { <<: *common, use: lr-pmc, label: lr-pmc, when: *several }
  - { <<: *common, use: m-pmc, label: m-pmc }
  - { <<: *common, use: smc-move, label: smc-move }
  - { <<: *common, use: widened-smc, label: widened-smc }
  - { <<: *common, use: widened-smc, label: widened-smc residual, resampling: residual }
  - &many { <<: *common, label: pmc N=1000, proposals: 1000, when: { K: 1, sigma: 5 } }
  - { <<: *many, use: gr-pmc, label: gr-pmc N=1000, when: { K: 2, sigma: 5 } }
  - { <<: *many, use: lr-pmc, label: lr-pmc N=1000, when: { K: 10, sigma: 5 } }
  - { <<: *many, use: m-pmc, label: m-pmc N=1000 }
  - { <<: *many, use: smc-move, label: smc-move N=1000 }
  - { <<: *many, use: widened-smc, label: widened-smc N=1000 }

profiles:
  quick: { repetitions: 5, sweep.sigma: [20], sweep.K: [100] }

measures:
  meanMse: { use: mse, quantity: mean, overCoordinates: mean, title: MSE of the mean }
  evidenceMse: { use: mse, quantity: logZ, scale: natural, title: MSE of Z }

published:
  - table: Table 4
    repetitions: 200
    measure: meanMse
    figures:
      - estimator: pmc
        at: { K: 1 }
        along: { sigma: [1, 5, 20] }
        values:
          - { value: 12.43, interval: [10.85, 14.19] }
          - { value: 8.11, interval: [6.47, 9.71] }
          - { value: 1.24, interval: [0.94, 1.61] }
      - estimator: pmc N=1000
        at: { K: 1 }
        along: { sigma: [5] }
        values:
          - { value: 5.94, interval: [3.14, 10.48] }
      - estimator: gr-pmc
        at: { K: 2 }
        along: { sigma: [1, 5, 20] }
        values:
          - { value: 14.53, interval: [13.29, 16.07] }
          - { value: 4.05, interval: [2.52, 6.24] }
          - { value: 0.50, interval: [0.43, 0.58] }
      - estimator: gr-pmc N=1000
        at: { K: 2 }
        along: { sigma: [5] }
        values:
          - { value: 0.01, interval: [0.01, 0.02] }
      - estimator: lr-pmc
        at: { K: 2 }
        along: { sigma: [1, 5, 20] }
        values:
          - { value: 11.55, interval: [9.11, 14.29] }
          - { value: 12.77, interval: [9.21, 15.36] }
          - { value: 78.31, interval: [67.67, 86.79] }
      - estimator: gr-pmc
        at: { K: 10 }
        along: { sigma: [1, 5, 20] }
        values:
          - { value: 13.02, interval: [11.69, 14.48] }
          - { value: 0.91, interval: [0.48, 1.58] }
          - { value: 0.22, interval: [0.20, 0.24] }
      - estimator: lr-pmc
        at: { K: 10 }
        along: { sigma: [1, 5, 20] }
        values:
          - { value: 8.15, interval: [6.44, 10.81] }
          - { value: 0.21, interval: [0.13, 0.30] }
          - { value: 1.85, interval: [1.56, 2.12] }
      - estimator: lr-pmc N=1000
        at: { K: 10 }
        along: { sigma: [5] }
        values:
          - { value: 0.01, interval: [0.00, 0.01] }
      - estimator: gr-pmc
        at: { K: 20 }
        along: { sigma: [1, 5, 20] }
        values:
          - { value: 10.89, interval: [9.82, 11.92] }
          - { value: 0.74, interval: [0.35, 1.32] }
          - { value: 0.23, interval: [0.20, 0.26] }
      - estimator: lr-pmc
        at: { K: 20 }
        along: { sigma: [1, 5, 20] }
        values:
          - { value: 6.92, interval: [5.56, 8.35] }
          - { value: 0.16, interval: [0.11, 0.25] }
          - { value: 0.77, interval: [0.68, 0.87] }
      - estimator: gr-pmc
        at: { K: 100 }
        along: { sigma: [1, 5, 20] }
        values:
          - { value: 7.61, interval: [6.57, 8.60] }
          - { value: 0.16, interval: [0.10, 0.29] }
          - { value: 0.17, interval: [0.15, 0.18] }
      - estimator: lr-pmc
        at: { K: 100 }
        along: { sigma: [1, 5, 20] }
        values:
          - { value: 7.05, interval: [4.99, 8.73] }
          - { value: 0.41, interval: [0.09, 0.99] }
          - { value: 0.28, interval: [0.24, 0.33] }
      - estimator: m-pmc
        at: { K: 1 }
        along: { sigma: [1, 5, 20] }
        values:
          - { value: 10.78, interval: [9.53, 19.78] }
          - { value: 9.06, interval: [4.40, 12.72] }
          - { value: 0.35, interval: [0.20, 0.64] }
      - estimator: m-pmc N=1000
        at: { K: 1 }
        along: { sigma: [5] }
        values:
          - { value: 0.12, interval: [0.07, 0.50] }
      - estimator: smc-move
        at: { K: 1 }
        along: { sigma: [1, 5, 20] }
        values:
          - { value: 4.99, interval: [3.40, 6.87] }
          - { value: 0.92, interval: [0.67, 1.12] }
          - { value: 0.45, interval: [0.35, 0.58] }
      - estimator: smc-move N=1000
        at: { K: 1 }
        along: { sigma: [5] }
        values:
          - { value: 1.75, interval: [1.20, 2.50] }
      - estimator: widened-smc
        at: { K: 1 }
        notComparable: &stages The paper does not say how the stages share the draws, or which draws make the estimate.
        along: { sigma: [1, 5, 20] }
        values:
          - { value: 3.80, interval: [2.76, 4.90] }
          - { value: 0.56, interval: [0.48, 0.65] }
          - { value: 0.41, interval: [0.29, 0.50] }
      - estimator: widened-smc N=1000
        at: { K: 1 }
        notComparable: *stages
        along: { sigma: [5] }
        values:
          - { value: 1.64, interval: [1.12, 2.03] }
      - estimator: widened-smc residual
        at: { K: 1 }
        notComparable: *stages
        along: { sigma: [1, 5, 20] }
        values:
          - { value: 2.79, interval: [2.53, 3.15] }
          - { value: 0.54, interval: [0.50, 0.57] }
          - { value: 0.26, interval: [0.24, 0.27] }

claims:
  - says: At sigma = 5, global resampling of 100 draws has under a tenth of the error of standard PMC.
    estimator: gr-pmc
    measure: meanMse
    at: { sigma: 5, K: 100 }
    below: &tenth { estimator: pmc, at: { K: 1 }, times: 0.1 }
  - says: So has local resampling of 20 draws.
    estimator: lr-pmc
    measure: meanMse
    at: { sigma: 5, K: 20 }
    below: *tenth

tables:
  - { title: "Table 4: MSE of the mean", measure: meanMse, rows: [estimator, K], columns: sigma }
  - { title: MSE of Z, measure: evidenceMse, rows: [estimator, K], columns: sigma }
