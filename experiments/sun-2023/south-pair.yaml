title: Control variates for two tasks with different distributions
description: Figure 4. Two rippled quadratics, one under N(0, 1) and one under a wider normal, with 50 draws each.
citation: Sun, Barp and Briol (2023), Vector-valued control variates, ICML
notes:
  - The paper prints no values. It does not run the control functional here.
repetitions: 100

sweep:
  variance: [1, 1.1, 1.15, 1.2, 1.25]
target: { use: south-pair, variance: $variance }
sampler: { draws: 50 }
estimators:
  - { use: mc, label: mc, tasks: related }
  - use: control-functional
    label: control-functional
    <<: &tuned
      tasks: related
      split: false
      standardise: false
      kernel: { use: squared-exponential, squaredLength: 10 }
      tuning: { batch: 5, rate: 0.05, epochs: 30 }
  - { use: stein-cv, label: stein-cv, <<: &descent { <<: *tuned, batch: 5, epochs: 400, rate: 1e-3, penalty: 1e-3 } }
  - { use: vv-cv-learnt, label: vv-cv-learnt, <<: *descent }
versus: mc

profiles:
  quick: { repetitions: 8, sweep.variance: [1, 1.25] }

measures:
  error: { use: mse, quantity: integral, overCoordinates: sum, title: Summed squared error }

claims:
  - says: Both of the paper's control variates beat the plain mean.
    estimator: [stein-cv, vv-cv-learnt]
    measure: error
    below: { estimator: mc }
  - says: Where the distributions differ most, the joint fit beats the separate ones.
    estimator: vv-cv-learnt
    measure: error
    at: { variance: 1.25 }
    below: { estimator: stein-cv }

tables:
  - { title: The summed squared error, measure: error, rows: variance, columns: estimator }

plots:
  - { title: "Figure 4: the summed squared error against the second variance", measure: error, x: variance, logY: true }
