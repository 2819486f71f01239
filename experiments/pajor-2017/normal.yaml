title: Arithmetic and harmonic means on the conjugate normal model
description: >-
  Table 1 and figure 1. The data are N normal observations with mean 30 and variance 4, whose mean and variance have a
  normal-inverse-gamma prior centred far from them. The table draws fresh data in every repetition, and the
  figure keeps one set.
citation: Pajor (2017), Estimating the marginal likelihood using the arithmetic mean identity, Bayesian Analysis 12
notes:
  - >-
    HM and AM are the harmonic mean and the arithmetic mean over the prior, CHM and CAM their corrected forms, and LM is
    Laplace-Metropolis. As in the paper, the region A comes from all the draws and P(A | y) is put at 1.
  - >-
    Table 1 gives AM no error at all. The text reasons that it is exact in a conjugate model, as Chib's method is, but an
    average over prior draws is random in any model.
  - The data of figure 1 are not published, so another set of 100 is used.
repetitions: 1000

sweep:
  data:
    N = 50: { rows: 50, redraw: true }
    N = 100: { rows: 100, redraw: true }
    one set: { rows: 100, redraw: false }
target:
  use: conjugate-regression
  data:
    simulate: { rows: $data.rows, redraw: $data.redraw, columns: 1, coefficients: { intercept: 30 }, variance: 4 }
    predictors: []
  prior: { mean: 0, precision: 0.05, shape: 1.5, rate: 1.5 }
sampler: { use: exact, draws: 10000 }
estimators:
  - { use: harmonic-mean, label: HM }
  - { use: corrected-harmonic-mean, label: CHM, split: false }
  - { use: laplace-metropolis, label: LM, coordinates: original }
  - { use: prior-mc, label: AM }
  - { use: corrected-arithmetic-mean, label: CAM, split: false }
  - { use: corrected-harmonic-mean, label: CHM on the box, split: false, region: box }
  - { use: corrected-arithmetic-mean, label: CAM split }
  - { use: chib, label: Chib }

profiles:
  quick: { repetitions: 30 }

measures:
  shortfall: { use: bias, factor: -1, title: Truth less estimate }

published:
  - table: Table 1
    repetitions: 1000
    along: { data: [N = 50, N = 100] }
    figures:
      - { measure: truth, values: [-116.144, -222.402] }
      - { estimator: HM, measure: shortfall, values: [-7.737, -8.842] }
      - { estimator: HM, measure: rmse, values: [7.769, 8.872] }
      - { estimator: CHM, measure: shortfall, values: [0.547, 0.492] }
      - estimator: CHM
        measure: rmse
        values:
          - 0.888
          - value: 0.996
            note: >-
              Ours is 0.85 ± 0.05, which agrees. At ten times the repetitions it is 0.845 ± 0.014, which just differs,
              and a separate implementation gives 0.84 ± 0.02 at 5,000. One error of 17 among the paper's runs would
              make up the gap, and our worst in 10,000 is 8.6.
      - estimator: AM
        measure: shortfall
        values: [0, 0]
        explanation: &exact >-
          The table repeats the exact value in this column, on the ground that the model is conjugate. No simulation
          gives that.
      - { estimator: AM, measure: rmse, values: [0, 0], explanation: *exact }
      - estimator: CAM
        measure: shortfall
        values: [0.014, 0.018]
        note: &unknown >-
          A separate implementation gives our RMSEs, 0.0015 and 0.0011, at 500 repetitions. The printed ones are 47 to
          98 times those that table 2 prints for a larger model, and the cause is not known.
      - { estimator: CAM, measure: rmse, values: [0.423, 0.783], note: *unknown }
      - { estimator: Chib, measure: shortfall, values: [0, 0] }
      - { estimator: Chib, measure: rmse, values: [0, 0] }
      - { estimator: LM, measure: shortfall, values: [-0.135, -0.069] }
      - { estimator: LM, measure: rmse, values: [0.136, 0.069] }

claims:
  - says: The harmonic mean overstates log Z by more than 7.
    estimator: HM
    measure: bias
    above: 7
  - says: Lenk's correction brings the mean error within 1.5.
    estimator: CHM
    measure: bias
    equals: 0
    tolerance: 1.5
  - says: CAM has a smaller RMSE than either harmonic mean.
    estimator: CAM
    measure: rmse
    below: { estimator: [HM, CHM] }
  - says: With P(A | y) measured on held-out draws, CAM is unbiased.
    estimator: CAM split
    measure: bias
    equals: 0
  - says: Laplace-Metropolis has a smaller RMSE than CAM.
    estimator: LM
    measure: rmse
    below: { estimator: CAM }
    expect: refuted
  - says: The mean likelihood over the prior is exact in this model.
    estimator: AM
    measure: rmse
    below: 0.001
    expect: refuted

tables:
  - title: "Table 1: the error of log Z"
    at: { data: [N = 50, N = 100] }
    measure: [mean, shortfall, rmse]
    rows: estimator
    columns: [data, measure]
  - title: "Figure 1: repeated estimates on one data set"
    at: { data: one set }
    estimator: [HM, CHM on the box, CAM]
    measure: [truth, mean, standardDeviation]
    rows: estimator
    columns: measure
