title: Sequential Monte Carlo and annealed importance sampling on hard targets
description: >-
  Both methods at their default settings, on a posterior in a corner of its support, separated modes, thin curved
  ridges, plateaus, heavy tails and a constant likelihood.
notes:
  - >-
    Neither method can find a mode that no particle comes near at any temperature. Its mass is then missing from the
    estimate and from the standard error alike.

repetitions: 20
sweep:
  problem: [corner-peak, unequal-modes, curved-ridge, plateaus, heavy-tails, constant-likelihood]
  dimension: [2, 10]
target: { use: $problem, dimension: $dimension }
estimators: [smc, annealed-is]
profiles:
  quick: { repetitions: 5, sweep.dimension: [2], estimators.smc.particles: 500, estimators.annealed-is.particles: 200 }

measures:
  intervals: { quantity: intervals, title: Steps }
  memory: { quantity: particleMemory, title: Correlation left }

claims:
  - says: The bias of sequential Monte Carlo is under 0.2 on every target.
    estimator: smc
    measure: bias
    equals: 0
    tolerance: 0.2
  - says: So is that of annealed importance sampling.
    estimator: annealed-is
    measure: bias
    equals: 0
    tolerance: 0.2
  - says: Both methods' own 95% intervals hold the truth over four times in five.
    estimator: [smc, annealed-is]
    at: { problem: [corner-peak, unequal-modes, curved-ridge, plateaus, heavy-tails] }
    measure: coverage
    above: 0.8
  - says: Both are exact on a constant likelihood.
    estimator: [smc, annealed-is]
    at: { problem: constant-likelihood }
    measure: rmse
    below: 1.0e-12
  - says: Under a tenth of the runs fail.
    estimator: [smc, annealed-is]
    measure: failureRate
    below: 0.1

tables:
  - title: Accuracy, the methods' own errors, and cost
    measure: [bias, standardDeviation, reportedError, coverage, evaluations, intervals, memory]
    rows: [problem, dimension, estimator]
    columns: [measure]
