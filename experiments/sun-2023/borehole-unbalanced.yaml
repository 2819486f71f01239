title: More draws at low fidelity do not help on the borehole model
description: Figure 5. The high-fidelity task keeps 20 draws, while the low-fidelity one gets 20, 40 or 60.
citation: Sun, Barp and Briol (2023), Vector-valued control variates, ICML
notes:
  - The paper prints no values. The settings are those of the experiment for Table 2, with batches in proportion to the draws.
repetitions: 100

sweep:
  low:
    m20: { draws: 20, rate: 0.06 }
    m40: { draws: 40, rate: 0.04 }
    m60: { draws: 60, rate: 0.02 }
target: borehole
estimators:
  - { use: mc, label: mc, <<: &tasks { tasks: related, draws: [$low.draws, 20] } }
  - use: vv-cv-fixed
    label: vv-cv-fixed
    <<: &descent
      <<: *tasks
      split: false
      standardise: false
      kernel: { use: squared-exponential, squaredLength: 10 }
      tuning: { batch: 5, rate: 0.05, epochs: 20 }
      batch: 5
      epochs: 600
      penalty: 1e-5
      rate: $low.rate
    relation: { diagonal: 5e-4, offDiagonal: 5e-5 }
  - {
      use: vv-cv-learnt,
      label: vv-cv-learnt,
      <<: *descent,
      relation: { diagonal: 1e-5 },
      relationRate: 2e-5,
      coasting: true,
    }
versus: mc

profiles:
  quick: { repetitions: 5 }

measures:
  error: { use: meanAbsoluteError, quantity: "integral[2]", title: Mean absolute error }

claims:
  - says: Both control variates beat the plain mean.
    estimator: [vv-cv-fixed, vv-cv-learnt]
    measure: error
    below: { estimator: mc }
  - says: Three times the draws at low fidelity do not halve the error.
    estimator: [vv-cv-fixed, vv-cv-learnt]
    measure: error
    at: { low: m60 }
    above: { at: { low: m20 }, times: 0.5 }

plots:
  - { title: "Figure 5: the error at high fidelity against the draws at low fidelity", measure: error, x: low }
