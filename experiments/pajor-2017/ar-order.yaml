title: How often each estimator picks the true order of an autoregression
description: >-
  Table 5. Every repetition simulates an AR(p), and compares it with the orders p + 1 and p - 1 on the same 100 values;
  "3 on 2" is an AR(3) fitted to an AR(2). Only series whose exact conjugate Bayes factor favours the true order count.
citation: Pajor (2017), Estimating the marginal likelihood using the arithmetic mean identity, Bayesian Analysis 12
notes:
  - >-
    HM and AM are the harmonic mean and the arithmetic mean over the prior, CHM and CAM their corrected forms, and LM is
    Laplace-Metropolis. As in the paper, the region A comes from all the draws and P(A | y) is put at 1.
  - The paper does not say how the rivals get their first values. Here all models take the same 16 as given.
repetitions: 1000

sweep:
  prior:
    conjugate: { target: ar-conjugate, sampler: exact }
    stationary: { target: ar-stationary, sampler: { use: gibbs, chains: 1 } }
  model:
    1 on 2:
      series: &ar2 { rows: 116, coefficients: [0.1, 0.4, -0.3], variance: 0.01, redraw: true }
      order: 1
      mean: [0.1, 0.4]
      precision: [10, 40]
    2 on 2:
      series: *ar2
      order: 2
      mean: [0.1, 0.4, -0.3]
      precision: [10, 40, 90]
    3 on 2:
      series: *ar2
      order: 3
      mean: [0.1, 0.4, 0.03, 0.03]
      precision: [10, 40, 90, 160]
    4 on 5:
      series: &ar5 { rows: 116, coefficients: [0.1, 0.4, 0.03, 0.03, 0.03, -0.3], variance: 0.01, redraw: true }
      order: 4
      mean: [0.1, 0.4, 0.03, 0.03, 0.03]
      precision: [10, 40, 90, 160, 250]
    5 on 5:
      series: *ar5
      order: 5
      mean: [0.1, 0.4, 0.03, 0.03, 0.03, -0.3]
      precision: [10, 40, 90, 160, 250, 360]
    6 on 5:
      series: *ar5
      order: 6
      mean: [0.1, 0.4, 0.03, 0.03, 0.03, 0.03, 0.03]
      precision: [10, 40, 90, 160, 250, 360, 490]
    14 on 15:
      series: &ar15
        rows: 116
        coefficients: [0.1, 0.4, 0.03, 0.03, 0.03, 0.03, 0.03, 0.03, 0.03, 0.03, 0.03, 0.03, 0.03, 0.03, 0.03, -0.3]
        variance: 0.01
        redraw: true
      order: 14
      mean: [0.1, 0.4, 0.03, 0.03, 0.03, 0.03, 0.03, 0.03, 0.03, 0.03, 0.03, 0.03, 0.03, 0.03, 0.03]
      precision: [10, 40, 90, 160, 250, 360, 490, 640, 810, 1000, 1210, 1440, 1690, 1960, 2250]
    15 on 15:
      series: *ar15
      order: 15
      mean: [0.1, 0.4, 0.03, 0.03, 0.03, 0.03, 0.03, 0.03, 0.03, 0.03, 0.03, 0.03, 0.03, 0.03, 0.03, -0.3]
      precision: [10, 40, 90, 160, 250, 360, 490, 640, 810, 1000, 1210, 1440, 1690, 1960, 2250, 2560]
    16 on 15:
      series: *ar15
      order: 16
      mean: [0.1, 0.4, 0.03, 0.03, 0.03, 0.03, 0.03, 0.03, 0.03, 0.03, 0.03, 0.03, 0.03, 0.03, 0.03, 0.03, 0.03]
      precision: [10, 40, 90, 160, 250, 360, 490, 640, 810, 1000, 1210, 1440, 1690, 1960, 2250, 2560, 2890]
target:
  use: $prior.target
  data: { simulate: $model.series }
  order: $model.order
  presample: 16
  prior: { mean: $model.mean, precision: $model.precision, shape: 2, rate: 0.05 }
sampler: $prior.sampler
estimators:
  - { use: harmonic-mean, label: HM }
  - { use: corrected-harmonic-mean, label: CHM uniform, split: false, proposal: { use: uniform } }
  - { use: corrected-harmonic-mean, label: CHM normal, split: false, proposal: { use: fitted } }
  - { use: corrected-harmonic-mean, label: CHM ig-normal, split: false }
  - { use: laplace-metropolis, label: LM, coordinates: original }
  - { use: prior-mc, label: AM }
  - { use: corrected-arithmetic-mean, label: CAM, split: false }
  - { use: chib, label: Chib }
  - { use: chib, label: Chib at the mean, at: mean }

profiles:
  quick:
    repetitions: 6
    sweep.prior.conjugate.sampler: { use: exact, draws: 1000 }
    sweep.prior.stationary.sampler.draws: 1000

comparisons:
  - { name: 2-over-3, along: model, models: [2 on 2, 3 on 2] }
  - { name: 2-over-1, along: model, models: [2 on 2, 1 on 2] }
  - { name: 5-over-6, along: model, models: [5 on 5, 6 on 5] }
  - { name: 5-over-4, along: model, models: [5 on 5, 4 on 5] }
  - { name: 15-over-16, along: model, models: [15 on 15, 16 on 15] }
  - { name: 15-over-14, along: model, models: [15 on 15, 14 on 15] }

measures:
  keptRate:
    use: selectionRate
    filter: { of: truth, at: { prior: conjugate }, above: 0 }
    title: Share correct

published:
  - table: Table 5
    repetitions: 1000
    measure: keptRate
    at: { model: 2 on 2 }
    along: { quantity: [chosen.2-over-3, chosen.2-over-1] }
    figures:
      - { estimator: HM, at: { prior: conjugate }, values: [0.989, 0.989] }
      - { estimator: CAM, at: { prior: conjugate }, values: [1.000, 1.000] }
      - { estimator: HM, at: { prior: stationary }, values: [0.957, 0.968] }
      - { estimator: CAM, at: { prior: stationary }, values: [0.982, 0.987] }
      - { estimator: Chib, at: { prior: stationary }, values: [0.982, 0.987] }
  - table: Table 5
    repetitions: 1000
    measure: keptRate
    at: { model: 5 on 5 }
    along: { quantity: [chosen.5-over-6, chosen.5-over-4] }
    figures:
      - { estimator: HM, at: { prior: conjugate }, values: [0.993, 0.984] }
      - { estimator: CAM, at: { prior: conjugate }, values: [1.000, 1.000] }
      - { estimator: HM, at: { prior: stationary }, values: [0.961, 0.967] }
      - { estimator: CAM, at: { prior: stationary }, values: [0.982, 0.982] }
      - { estimator: Chib, at: { prior: stationary }, values: [0.982, 0.982] }
  - table: Table 5
    repetitions: 1000
    measure: keptRate
    at: { model: 15 on 15 }
    along: { quantity: [chosen.15-over-16, chosen.15-over-14] }
    figures:
      - { estimator: HM, at: { prior: conjugate }, values: [0.994, 0.987] }
      - { estimator: CAM, at: { prior: conjugate }, values: [1.000, 1.000] }
      - { estimator: HM, at: { prior: stationary }, values: [0.976, 0.964] }
      - { estimator: CAM, at: { prior: stationary }, values: [0.978, 0.975] }
      - { estimator: Chib, at: { prior: stationary }, values: [0.978, 0.974] }

claims:
  - says: Under the conjugate prior, CAM picks the true order 2 in over 95% of the series that count.
    estimator: CAM
    measure: keptRate
    quantity: [chosen.2-over-3, chosen.2-over-1]
    at: { prior: conjugate, model: 2 on 2 }
    above: 0.95
    paperSettingsOnly: true
  - says: Under the conjugate prior, CAM picks the true order 5 in over 95% of the series that count.
    estimator: CAM
    measure: keptRate
    quantity: [chosen.5-over-6, chosen.5-over-4]
    at: { prior: conjugate, model: 5 on 5 }
    above: 0.95
    paperSettingsOnly: true
  - says: Under the conjugate prior, CAM picks the true order 15 in over 95% of the series that count.
    estimator: CAM
    measure: keptRate
    quantity: [chosen.15-over-16, chosen.15-over-14]
    at: { prior: conjugate, model: 15 on 15 }
    above: 0.95
    paperSettingsOnly: true
  - says: The harmonic mean overstates log Z for every model.
    estimator: HM
    measure: bias
    above: 0

tables:
  - title: "Table 5: series of order 2"
    measure: keptRate
    quantity: [chosen.2-over-3, chosen.2-over-1]
    at: { model: 2 on 2 }
    rows: estimator
    columns: [prior, quantity]
  - title: "Table 5: series of order 5"
    measure: keptRate
    quantity: [chosen.5-over-6, chosen.5-over-4]
    at: { model: 5 on 5 }
    rows: estimator
    columns: [prior, quantity]
  - title: "Table 5: series of order 15"
    measure: keptRate
    quantity: [chosen.15-over-16, chosen.15-over-14]
    at: { model: 15 on 15 }
    rows: estimator
    columns: [prior, quantity]
