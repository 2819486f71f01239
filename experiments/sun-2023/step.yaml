title: Control variates for a step function at two fidelities
description: Figure 1. The mean of a step under N(0, 1), from 40 draws of it and 40 of a taller step, as the fit goes on.
citation: Sun, Barp and Briol (2023), Vector-valued control variates, ICML
notes:
  - The paper prints no values. Each number of epochs is a fit of its own, to the same draws.
  - Its gain of "an order of two" is a factor of about two.
repetitions: 100

sweep:
  kernel:
    squared-exponential:
      kernel: { use: squared-exponential, squaredLength: 10 }
      alone: { batch: 10, rate: 0.02, epochs: 15, constant: 0 }
      jointly: { batch: 5, rate: 0.02, epochs: 15, constant: 0 }
    linear: { kernel: { use: polynomial, degree: 1 }, alone: false, jointly: false }
  epochs: [5, 20, 80, 400]
target: step-multifidelity
sampler: { draws: 40 }
estimators:
  - { use: mc, label: mc, tasks: related }
  - use: stein-cv
    label: stein-cv
    <<:
      &descent {
        tasks: related,
        split: false,
        standardise: false,
        kernel: $kernel.kernel,
        epochs: $epochs,
        rate: 3e-4,
        penalty: 1e-5,
      }
    batch: 10
    tuning: $kernel.alone
  - use: vv-cv-learnt
    label: learnt B
    <<: &joint { <<: *descent, batch: 5, tuning: $kernel.jointly }
  - { use: vv-cv-fixed, label: B of 0.1, <<: *joint, relation: { diagonal: 0.1, offDiagonal: 0.01 } }
  - { use: vv-cv-fixed, label: B of 0.5, <<: *joint, relation: { diagonal: 0.5, offDiagonal: 0.01 } }
versus: mc

profiles:
  quick: { repetitions: 8, sweep.epochs: [20, 400] }

measures:
  error: { use: meanAbsoluteError, quantity: "integral[2]", title: Mean absolute error }

claims:
  - says: After 400 epochs, every control variate beats the plain mean.
    estimator: [stein-cv, learnt B, B of 0.1, B of 0.5]
    <<: &last { measure: error, at: { epochs: 400 } }
    below: { estimator: mc }
  - says: The vector-valued ones are no worse than stein-cv, to within a fifth.
    estimator: [learnt B, B of 0.1, B of 0.5]
    <<: *last
    below: { estimator: stein-cv, times: 1.2 }
  - says: None gains two orders of magnitude, or even one.
    estimator: [stein-cv, learnt B, B of 0.1, B of 0.5]
    <<: *last
    above: { estimator: mc, times: 0.1 }

tables:
  - { title: The error after 400 epochs, <<: *last, rows: kernel, columns: estimator }

plots:
  - { title: "Figure 1: the error at high fidelity against the epochs", measure: error, x: epochs, logX: true }
