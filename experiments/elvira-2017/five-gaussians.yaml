title: Population Monte Carlo on five separated Gaussians
description: >-
  Table 3. Proposals of standard deviation sigma start in a box that holds none of the five modes. Each makes K draws an
  iteration, 200,000 in all, and there are N = 100 of them unless the label says otherwise.
citation: "Elvira, Martino, Luengo and Bugallo (2017), Improving population Monte Carlo: alternative weighting and resampling schemes, Signal Processing 131"
notes:
  - >-
    Code that the authors later published adds 1e-300 to weights that it keeps outside log space, and the variants here
    do the same. That matters only where all of a proposal's weights underflow: compare lr-pmc with its twin in log space.
  - The paper does not say what the range beside each figure is. It is read here as a 95% confidence interval.
  - The paper's SMC is described only briefly. It is read here as PMC with one Metropolis step on each resampled centre, at a further cost.
  - The paper gives no formulas for m-pmc. Its 100 components keep their covariances, which 100 draws could not refit.
  - The three SMC rows are read as N = 5, 100 and 50,000, like those for PMC.
  - The PMC rows under sigma = 2 seem to have been run at sigma = 3. The three that we tried there match it, while the SMC rows match sigma = 2.
  - Equation 22 sums over N draws, where a proposal has K.
repetitions: 500

sweep:
  sigma: [1, 2, 5, 10, 20, 70]
  K: [1, 2, 5, 20, 100, 500]
target:
  use: gaussian-mixture
  components:
    - { mean: [-10, -10], covariance: [[2, 0.6], [0.6, 1]] }
    - { mean: [0, 16], covariance: [[2, -0.4], [-0.4, 2]] }
    - { mean: [13, 8], covariance: [[2, 0.8], [0.8, 2]] }
    - { mean: [-9, 7], covariance: [3, 0.5] }
    - { mean: [14, -14], covariance: [[2, -0.1], [-0.1, 2]] }
estimators:
  - &common
    use: pmc
    label: pmc
    when: { K: 1 }
    drawsEach: $K
    draws: 200000
    scale: $sigma
    start: { box: [-4, 4] }
    weightFloor: 1e-300
  - { <<: *common, label: pmc N=5, proposals: 5, when: &few { K: 1, sigma: [5, 10] } }
  - { <<: *common, label: pmc N=50000, proposals: 50000, when: *few }
  - { <<: *common, use: dm-pmc, label: dm-pmc }
  - { <<: *common, use: gr-pmc, label: gr-pmc, when: &several { K: [2, 5, 20, 100, 500] } }
  - { <<: *common, use: lr-pmc, label: lr-pmc, when: *several }
  - { <<: *common, use: lr-pmc, label: lr-pmc in log space, weightFloor: 0, when: { K: [2, 5], sigma: [20, 70] } }
  - { <<: *common, use: m-pmc, label: m-pmc, proposals: 100 }
  - { <<: *common, use: smc-move, label: smc-move }
  - { <<: *common, use: smc-move, label: smc-move N=5, proposals: 5, when: *few }
  - { <<: *common, use: smc-move, label: smc-move N=50000, proposals: 50000, when: *few }
  - { <<: *common, use: dm-smc, label: dm-smc }
  - { <<: *common, use: gr-smc, label: gr-smc, when: { K: [5, 20], sigma: [2, 5, 10] } }
  - { <<: *common, use: lr-smc, label: lr-smc, when: { K: [5, 20] } }

profiles:
  quick:
    repetitions: 5
    sweep.sigma: [5]
    sweep.K: [1, 5]
    # These make 40,000 iterations, and are left to the paper's profile.
    estimators.pmc N=5.when: { K: 1, sigma: 10 }
    estimators.smc-move N=5.when: { K: 1, sigma: 10 }

measures:
  meanMse: { use: mse, quantity: mean, overCoordinates: mean, title: MSE of the mean }
  evidenceMse: { use: mse, quantity: logZ, scale: natural, title: MSE of Z }

published:
  - table: Table 3
    repetitions: 500
    measure: meanMse
    figures:
      - estimator: pmc N=5
        at: { K: 1 }
        along: { sigma: [5, 10] }
        values:
          - { value: 12.65, interval: [7.10, 19.04] }
          - { value: 0.38, interval: [0.28, 0.53] }
      - estimator: pmc
        at: { K: 1 }
        along: { sigma: [1, 2, 5, 10, 20, 70] }
        values:
          - { value: 75.17, interval: [72.72, 78.20] }
          - { value: 59.42, interval: [54.78, 64.23] }
          - { value: 14.24, interval: [12.04, 16.57] }
          - { value: 0.25, interval: [0.21, 0.30] }
          - { value: 0.028, interval: [0.023, 0.033] }
          - { value: 0.18, interval: [0.15, 0.22] }
      - estimator: pmc N=50000
        at: { K: 1 }
        along: { sigma: [5, 10] }
        values:
          - { value: 7.01, interval: [5.72, 7.86] }
          - { value: 0.25, interval: [0.18, 0.34] }
      - estimator: dm-pmc
        at: { K: 1 }
        along: { sigma: [1, 2, 5, 10, 20, 70] }
        values:
          - { value: 72.48, interval: [69.79, 75.14] }
          - { value: 36.21, interval: [33.54, 39.26] }
          - { value: 5.34, interval: [4.41, 6.33] }
          - { value: 0.036, interval: [0.030, 0.043] }
          - { value: 0.029, interval: [0.024, 0.034] }
          - { value: 0.21, interval: [0.18, 0.25] }
      - estimator: gr-pmc
        at: { K: 2 }
        along: { sigma: [1, 2, 5, 10, 20, 70] }
        values:
          - { value: 69.41, interval: [66.02, 72.30] }
          - value: 26.23
            interval: [22.26, 30.83]
            note: At 100 repetitions ours is 49.1 ± 2.1. The column may have been run at sigma = 3, as for K = 5.
          - value: 3.09
            interval: [1.88, 4.69]
            note: Ten repetitions are too few here. At 100 it agrees, and ours is 2.5 ± 0.6.
          - { value: 0.022, interval: [0.019, 0.027] }
          - { value: 0.028, interval: [0.022, 0.033] }
          - { value: 0.17, interval: [0.14, 0.21] }
      - estimator: lr-pmc
        at: { K: 2 }
        along: { sigma: [1, 2, 5, 10, 20, 70] }
        values:
          - { value: 2.68, interval: [1.85, 3.54] }
          - { value: 0.007, interval: [0.005, 0.009] }
          - { value: 0.010, interval: [0.008, 0.012] }
          - { value: 0.018, interval: [0.014, 0.022] }
          - { value: 0.102, interval: [0.084, 0.122] }
          - { value: 32.88, interval: [27.89, 38.69] }
      - estimator: gr-pmc
        at: { K: 5 }
        along: { sigma: [1, 2, 5, 10, 20, 70] }
        values:
          - { value: 67.04, interval: [64.26, 69.53] }
          - value: 17.44
            interval: [14.74, 20.55]
            note: >-
              At 100 repetitions ours is 43.6 ± 2.1, and a separate implementation gives 43.7 ± 2.1. At sigma = 3 they
              give 18.4 ± 1.8 and 19.0 ± 1.2, so the column may have been run there.
          - { value: 0.11, interval: [0.03, 0.25] }
          - { value: 0.013, interval: [0.011, 0.016] }
          - { value: 0.023, interval: [0.018, 0.027] }
          - { value: 0.15, interval: [0.12, 0.17] }
      - estimator: lr-pmc
        at: { K: 5 }
        along: { sigma: [1, 2, 5, 10, 20, 70] }
        values:
          - value: 8.04
            interval: [6.65, 9.65]
            note: Ten repetitions are too few here. At 100 it agrees, and ours is 8.3 ± 0.6.
          - value: 0.012
            interval: [0.007, 0.019]
            note: >-
              At 100 repetitions ours is 2.6 ± 0.5, and so is that of a separate implementation. It comes from the runs
              that lose a mode, and the median is 0.009. The paper's own lr-smc has 2.32 here.
          - { value: 0.008, interval: [0.005, 0.012] }
          - { value: 0.016, interval: [0.013, 0.019] }
          - { value: 0.027, interval: [0.021, 0.033] }
          - { value: 2.00, interval: [1.52, 2.60] }
      - estimator: gr-pmc
        at: { K: 20 }
        along: { sigma: [1, 2, 5, 10, 20, 70] }
        values:
          - { value: 61.58, interval: [56.94, 66.03] }
          - value: 15.13
            interval: [12.30, 18.81]
            note: At 100 repetitions ours is 37.3 ± 2.0. Perhaps run at sigma = 3, which gives 14.2 ± 1.3.
          - value: 0.42
            interval: [0.03, 1.18]
            note: >-
              At 500 repetitions ours is 0.049 ± 0.014, and a separate implementation gives 0.10 ± 0.03. Both lie in the
              printed interval. Rare runs make the figure: our median is 0.007, and our worst run 5.3.
          - { value: 0.012, interval: [0.010, 0.014] }
          - { value: 0.024, interval: [0.020, 0.029] }
          - { value: 0.14, interval: [0.12, 0.17] }
      - estimator: lr-pmc
        at: { K: 20 }
        along: { sigma: [1, 2, 5, 10, 20, 70] }
        values:
          - { value: 9.51, interval: [8.49, 10.53] }
          - { value: 1.16, interval: [0.54, 1.89] }
          - { value: 0.011, interval: [0.008, 0.014] }
          - { value: 0.013, interval: [0.011, 0.016] }
          - { value: 0.023, interval: [0.019, 0.028] }
          - { value: 0.22, interval: [0.18, 0.26] }
      - estimator: gr-pmc
        at: { K: 100 }
        along: { sigma: [1, 2, 5, 10, 20, 70] }
        values:
          - { value: 64.94, interval: [61.67, 67.66] }
          - value: 12.50
            interval: [10.65, 15.53]
            note: At 100 repetitions ours is 31.6 ± 2.1, and a separate implementation gives 32 ± 3 at 60.
          - { value: 0.08, interval: [0.02, 0.20] }
          - { value: 0.015, interval: [0.011, 0.018] }
          - { value: 0.026, interval: [0.021, 0.030] }
          - { value: 0.18, interval: [0.15, 0.21] }
      - estimator: lr-pmc
        at: { K: 100 }
        along: { sigma: [1, 2, 5, 10, 20, 70] }
        values:
          - { value: 9.60, interval: [8.58, 10.66] }
          - value: 1.21
            interval: [0.64, 1.88]
            note: >-
              At 100 repetitions ours is 3.9 ± 0.6, and a separate implementation gives 4.7 ± 1.1 at 60. Perhaps run at
              sigma = 3, which gives 1.3 ± 0.5.
          - { value: 0.022, interval: [0.016, 0.029] }
          - { value: 0.015, interval: [0.012, 0.018] }
          - { value: 0.026, interval: [0.022, 0.032] }
          - { value: 0.20, interval: [0.16, 0.24] }
      - estimator: gr-pmc
        at: { K: 500 }
        along: { sigma: [1, 2, 5, 10, 20, 70] }
        values:
          - { value: 58.49, interval: [54.10, 62.20] }
          - value: 9.63
            interval: [7.81, 11.45]
            note: At 100 repetitions ours is 23.8 ± 1.9, and a separate implementation gives 23.1 ± 2.1.
          - { value: 0.08, interval: [0.06, 0.10] }
          - { value: 0.014, interval: [0.011, 0.016] }
          - { value: 0.024, interval: [0.019, 0.030] }
          - { value: 0.16, interval: [0.14, 0.20] }
      - estimator: lr-pmc
        at: { K: 500 }
        along: { sigma: [1, 2, 5, 10, 20, 70] }
        values:
          - { value: 14.79, interval: [13.12, 16.54] }
          - { value: 6.72, interval: [5.30, 8.39] }
          - value: 0.10
            interval: [0.06, 0.14]
            note: Ten repetitions are too few here. At 100 it agrees, and ours is 0.062 ± 0.007.
          - { value: 0.010, interval: [0.008, 0.013] }
          - { value: 0.024, interval: [0.018, 0.030] }
          - { value: 0.20, interval: [0.16, 0.25] }
      - estimator: m-pmc
        at: { K: 1 }
        along: { sigma: [1, 2, 5, 10, 20, 70] }
        values:
          - { value: 71.39, interval: [65.22, 77.36] }
          - { value: 81.33, interval: [71.59, 90.04] }
          - { value: 18.14, interval: [13.51, 22.90] }
          - { value: 0.058, interval: [0.052, 0.067] }
          - { value: 0.031, interval: [0.016, 0.056] }
          - { value: 0.14, interval: [0.11, 0.17] }
      - estimator: smc-move N=5
        at: { K: 1 }
        along: { sigma: [5, 10] }
        values:
          - { value: 6.49, interval: [2.58, 10.45] }
          - { value: 0.76, interval: [0.15, 1.71] }
      - estimator: smc-move
        at: { K: 1 }
        along: { sigma: [1, 2, 5, 10, 20, 70] }
        values:
          - { value: 77.00, interval: [76.35, 77.66] }
          - { value: 76.57, interval: [75.60, 77.66] }
          - { value: 15.98, interval: [15.42, 16.59] }
          - value: 0.79
            interval: [0.64, 0.97]
            note: At 100 repetitions ours is 0.20 ± 0.02, near the 0.25 that is printed for PMC without the move.
          - value: 0.068
            interval: [0.065, 0.072]
            note: >-
              At 100 repetitions ours is 0.026 ± 0.002. The asymptotic value, for centres drawn from the target, is
              0.031.
          - value: 0.86
            interval: [0.79, 0.93]
            note: >-
              At 100 repetitions ours is 0.22 ± 0.02. The asymptotic value, for centres drawn from the target, is 0.19.
      - estimator: smc-move N=50000
        at: { K: 1 }
        along: { sigma: [5, 10] }
        values:
          - { value: 20.48, interval: [8.86, 36.70] }
          - { value: 0.22, interval: [0.14, 0.31] }
      - estimator: dm-smc
        at: { K: 1 }
        along: { sigma: [1, 2, 5, 10, 20, 70] }
        values:
          - { value: 70.95, interval: [70.16, 71.74] }
          - { value: 42.40, interval: [41.49, 43.39] }
          - { value: 1.91, interval: [1.72, 2.15] }
          - { value: 0.039, interval: [0.037, 0.040] }
          - { value: 0.027, interval: [0.026, 0.029] }
          - { value: 0.19, interval: [0.18, 0.19] }
      - estimator: gr-smc
        at: { K: 5 }
        along: { sigma: [2, 5, 10] }
        values:
          - { value: 41.54, interval: [39.93, 43.01] }
          - { value: 0.16, interval: [0.15, 0.18] }
          - { value: 0.015, interval: [0.014, 0.016] }
      - estimator: lr-smc
        at: { K: 5 }
        along: { sigma: [1, 2, 5, 10, 20, 70] }
        values:
          - { value: 8.16, interval: [7.68, 8.66] }
          - { value: 2.32, interval: [1.92, 2.71] }
          - { value: 0.007, interval: [0.006, 0.008] }
          - { value: 0.015, interval: [0.014, 0.016] }
          - { value: 0.027, interval: [0.026, 0.028] }
          - value: 2.19
            interval: [2.08, 2.29]
            note: >-
              At 100 repetitions ours is 0.28 ± 0.03. The print is near that of lr-pmc, whose error here comes from
              underflow. Our Metropolis step works in log space, and the paper does not say whether its own does.
      - estimator: gr-smc
        at: { K: 20 }
        along: { sigma: [2, 5, 10] }
        values:
          - { value: 37.91, interval: [36.21, 39.75] }
          - { value: 0.10, interval: [0.05, 0.18] }
          - value: 0.013
            interval: [0.012, 0.014]
            note: Ten repetitions are too few here. At 100 it agrees, and ours is 0.0123 ± 0.0014.
      - estimator: lr-smc
        at: { K: 20 }
        along: { sigma: [2, 5, 10] }
        values:
          - { value: 4.15, interval: [3.65, 4.62] }
          - { value: 0.010, interval: [0.008, 0.012] }
          - { value: 0.014, interval: [0.013, 0.014] }

claims:
  - says: At sigma = 5, mixture weights lower the error of the mean.
    estimator: dm-pmc
    measure: meanMse
    at: { sigma: 5, K: 1 }
    below: { estimator: pmc }
  - says: At sigma = 5, local resampling of 5 draws lowers it further.
    estimator: lr-pmc
    measure: meanMse
    at: { sigma: 5, K: 5 }
    below: { estimator: dm-pmc, at: { K: 1 } }
  - says: It then has under a hundredth of the error of standard PMC.
    estimator: lr-pmc
    measure: meanMse
    at: { sigma: 5, K: 5 }
    below: { estimator: pmc, at: { K: 1 }, times: 0.01 }
  - says: At sigma = 1, local resampling of 5 draws keeps the error under 12.
    estimator: lr-pmc
    measure: meanMse
    at: { sigma: 1, K: 5 }
    below: 12
  - says: At sigma = 1, standard PMC has an error over 60.
    estimator: pmc
    measure: meanMse
    at: { sigma: 1, K: 1 }
    above: 60
  - says: The new schemes beat standard PMC at every sigma (section 5.2).
    estimator: [gr-pmc, lr-pmc]
    measure: meanMse
    at: { K: [2, 5, 20, 100, 500], sigma: [1, 2, 5, 10, 20, 70] }
    below: { estimator: pmc, at: { K: 1 } }
    expect: refuted
    note: The paper's own table has lr-pmc with K = 2 behind at sigma = 20 and 70.
  - says: Most of the printed error of local resampling at sigma = 70 comes from underflow.
    estimator: lr-pmc in log space
    measure: meanMse
    at: { sigma: 70, K: [2, 5] }
    below: { estimator: lr-pmc, times: 0.5 }

tables:
  - { title: "Table 3: MSE of the mean", measure: meanMse, rows: [estimator, K], columns: sigma }
  - { title: MSE of Z, measure: evidenceMse, rows: [estimator, K], columns: sigma }

plots:
  - title: Error against the proposals' scale, with one draw each
    estimator: [pmc, dm-pmc, m-pmc, smc-move, dm-smc]
    at: { K: 1 }
    measure: meanMse
    x: sigma
    logX: true
    logY: true
  - title: Error against the proposals' scale, with five draws each
    estimator: [gr-pmc, lr-pmc, lr-pmc in log space]
    at: { K: 5 }
    measure: meanMse
    x: sigma
    logX: true
    logY: true
