title: Arithmetic and harmonic means on regressions of up to 100 coefficients
description: >-
  Table 2 and figure 2. Every repetition draws N observations of K standard normal predictors, with coefficients
  (5, 1, -2, 1, ..., 1) and unit noise. The prior is conjugate, and the 10,000 posterior draws are exact.
citation: Pajor (2017), Estimating the marginal likelihood using the arithmetic mean identity, Bayesian Analysis 12
notes:
  - >-
    HM and AM are the harmonic mean and the arithmetic mean over the prior, CHM and CAM their corrected forms, and LM is
    Laplace-Metropolis. As in the paper, the region A comes from all the draws and P(A | y) is put at 1.
  - >-
    The paper does not say whether the normal block of its proposal has a full covariance. It has one here. CHM normal
    uses a normal with the moments of the coefficients and the log variance.
  - The printed LM is too high by (K / 2) log 2, as if its normal prior had π for 2π. The right constant is used here.
  - >-
    From K = 40 on, the uniform proposal seldom or never reaches A. The estimate of Z is then zero, and the repetition is
    counted but left out of measures of log Z.
repetitions: 1000

sweep:
  size:
    K3 N25: { columns: 3, rows: 25, coefficients: [5, 1, -2] }
    K3 N100: { columns: 3, rows: 100, coefficients: [5, 1, -2] }
    K20 N100: { columns: 20, rows: 100, coefficients: [5, 1, -2, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1] }
    K40 N100:
      columns: 40
      rows: 100
      # biome-ignore format: one number a line would bury the file
      coefficients:
        [5, 1, -2, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
         1, 1, 1, 1]
    K100 N200:
      columns: 100
      rows: 200
      # biome-ignore format: one number a line would bury the file
      coefficients:
        [5, 1, -2, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
         1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
         1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1]
target:
  use: conjugate-regression
  data:
    simulate: { rows: $size.rows, columns: $size.columns, coefficients: $size.coefficients, variance: 1, redraw: true }
  intercept: false
  prior: { mean: 0, precision: 0.14285714285714285, shape: 1, rate: 0.5 }
sampler: { use: exact, draws: 10000 }
estimators:
  - { use: harmonic-mean, label: HM }
  - { use: corrected-harmonic-mean, label: CHM uniform, split: false, proposal: { use: uniform } }
  - { use: corrected-harmonic-mean, label: CHM normal, split: false, proposal: { use: fitted } }
  - { use: corrected-harmonic-mean, label: CHM ig-normal, split: false }
  - { use: laplace-metropolis, label: LM, coordinates: original }
  - { use: prior-mc, label: AM }
  - { use: corrected-arithmetic-mean, label: CAM, split: false }
  - { use: corrected-arithmetic-mean, label: CAM split }

profiles:
  quick: { repetitions: 8 }

measures:
  shortfall: { use: bias, factor: -1, title: Truth less estimate }

published:
  - table: Table 2
    repetitions: 1000
    along: { size: [K3 N25, K3 N100, K20 N100, K40 N100, K100 N200] }
    figures:
      - { measure: truth, values: [-44.94, -154.18, -200.59, -251.47, -579.63] }
      - { estimator: HM, measure: shortfall, values: [-6.555, -9.428, -51.045, -100.925, -290.307] }
      - { estimator: HM, measure: rmse, values: [6.602, 9.458, 51.070, 100.951, 290.326] }
      - estimator: CHM uniform
        measure: shortfall
        values: [0.656, 0.634, 1.241, -84.385, -229.304]
        note: &empty >-
          From K = 40 on, hardly a point of the proposal lies in A, so there is no log Z to set beside the printed one.
      - estimator: CHM uniform
        measure: rmse
        note: *empty
        values:
          - 0.905
          - 0.884
          - value: 1.584
            note: >-
              Ours is 1.32 ± 0.05 at 150 repetitions. The mean error agrees, so the gap is in the spread. The paper
              takes this proposal from Lenk's code.
          - 84.871
          - 229.368
      - estimator: CHM normal
        measure: shortfall
        values: [0.042, 1.757, 2.241, 1.219, 4.235]
        notComparable: &lenk >-
          The paper takes this proposal from Lenk's code, and does not describe it.
      - { estimator: CHM normal, measure: rmse, values: [1.183, 1.848, 2.712, 2.624, 5.338], notComparable: *lenk }
      - estimator: CHM ig-normal
        measure: shortfall
        values: [0.674, 0.635, 1.161, 1.453, 1.773]
        note: &wider >-
          A separate implementation gives mean errors of 0.81, 0.69, 1.62, 2.2 and 3.2, all within error of ours. The
          printed CHM is better than ours and the printed CAM worse, as they would be with a proposal wider than the
          posterior. With inflation: 1.7, 40 repetitions at K = 40 give CHM a mean error of 1.5 and CAM an RMSE of 0.13.
          But the paper describes no such widening.
      - { estimator: CHM ig-normal, measure: rmse, values: [0.941, 0.888, 1.494, 1.791, 2.084], note: *wider }
      - estimator: LM
        measure: shortfall
        values: [-1.509, -1.155, -5.701, -9.198, -12.260]
        explanation: &constant >-
          The printed estimates are too high by (K / 2) log 2, which is 1.04, 1.04, 6.93, 13.86 and 34.66 in these
          columns.
      - { estimator: LM, measure: rmse, values: [1.509, 1.155, 5.712, 9.233, 12.377], explanation: *constant }
      - { estimator: AM, measure: shortfall, values: [1.248, 9.600, null, null, null] }
      - { estimator: AM, measure: rmse, values: [2.329, 12.247, null, null, null] }
      - estimator: CAM
        measure: shortfall
        values: [0.001, 0.001, 0.003, 0.012, 0.116]
        note: &closer >-
          A separate implementation gives RMSEs of 0.0047, 0.0020, 0.007, 0.015 and 0.028, all within error of ours. Our
          mean error is the 2 (K + 1) / 10,000 of the posterior that the box misses. A wider proposal would raise both;
          see the note on CHM ig-normal.
      - { estimator: CAM, measure: rmse, values: [0.009, 0.008, 0.025, 0.073, 0.395], note: *closer }

claims:
  - says: CAM has the smallest RMSE at every size.
    estimator: CAM
    measure: rmse
    below: { estimator: [HM, CHM normal, CHM ig-normal, LM, AM] }
  - says: It beats CHM with the uniform proposal too, where that gives an estimate.
    estimator: CAM
    measure: rmse
    at: { size: [K3 N25, K3 N100, K20 N100] }
    below: { estimator: CHM uniform }
  - says: Its RMSE at K = 3 and N = 25 is at most the printed one.
    estimator: CAM
    measure: rmse
    at: { size: K3 N25 }
    below: 0.009
  - says: Its RMSE at K = 3 and N = 100 is at most the printed one.
    estimator: CAM
    measure: rmse
    at: { size: K3 N100 }
    below: 0.008
  - says: Its RMSE at K = 20 and N = 100 is at most the printed one.
    estimator: CAM
    measure: rmse
    at: { size: K20 N100 }
    below: 0.025
  - says: Its RMSE at K = 40 and N = 100 is at most the printed one.
    estimator: CAM
    measure: rmse
    at: { size: K40 N100 }
    below: 0.073
  - says: Its RMSE at K = 100 and N = 200 is at most the printed one.
    estimator: CAM
    measure: rmse
    at: { size: K100 N200 }
    below: 0.395
  - says: The harmonic mean overstates log Z at every size.
    estimator: HM
    measure: bias
    above: 0
  - says: At K = 100 it does so by about 290.
    estimator: HM
    measure: bias
    at: { size: K100 N200 }
    equals: 290
    tolerance: 5
  - says: Lenk's correction with the ig-normal proposal brings the mean error under 5.
    estimator: CHM ig-normal
    measure: bias
    equals: 0
    tolerance: 5
  - says: Taking P(A | y) for 1 leaves CAM too low by the 2 (K + 1) / 10,000 that the box misses.
    estimator: CAM
    measure: shortfall
    at: { size: K100 N200 }
    equals: 0.0202
  - says: With P(A | y) measured on held-out draws, that bias is gone.
    estimator: CAM split
    measure: bias
    equals: 0

tables:
  - { title: "Table 2: the truth less the estimate", measure: shortfall, rows: estimator, columns: size }
  - { title: "Table 2: RMSE", measure: rmse, rows: estimator, columns: size }

plots:
  - title: RMSE against the size of the model
    estimator: [HM, CHM ig-normal, LM, CAM]
    measure: rmse
    x: size
    logY: true
