title: Leaderboard of estimators of log Z
description: >-
  Every general-purpose estimator of log Z, at its defaults and at equal budgets of target evaluations, on thirteen targets
  whose evidence is known. Posterior draws come from Metropolis chains, and are paid for out of the budget. The name of each
  target ends in its dimension.
notes:
  - >-
    A search for the mode comes on top of the budget, and is shown as overspending. The estimators that run chains at some
    thirty temperatures start them from the prior instead, since thirty searches would cost many budgets.
  - >-
    Four estimators whose pilot runs would cost many budgets in 100 dimensions are not run there, and rank last there.
    So it is with kernel-quadrature from 10 dimensions on, where its grid would have too many nodes.
  - >-
    The defaults of smc were tuned on the families of corner-5, cauchy-5, ridge-4 and two-modes-5, and nested is tested on
    them, so those targets may flatter the two and the presets of smc.

repetitions: 10
sweep:
  budget: [10000, 40000]
  problem:
    normal-2: { use: gaussian, dimension: 2, correlation: 0.5, prior: &wide { mean: 1, covariance: 25 } }
    normal-10: { use: gaussian, dimension: 10, correlation: 0.5, prior: *wide }
    normal-30: { use: gaussian, dimension: 30, prior: *wide }
    normal-100: { use: gaussian, dimension: 100, prior: *wide }
    regression-4:
      use: conjugate-regression
      data: { file: prostate.csv, response: lpsa, predictors: [lcavol, lweight] }
      prior: &conjugate { mean: 0, precision: 0.5, shape: 2, rate: 1 }
    regression-10:
      use: conjugate-regression
      data: { file: prostate.csv, response: lpsa, predictors: [lcavol, lweight, age, lbph, svi, lcp, gleason, pgg45] }
      standardise: true
      prior: *conjugate
    skewed-2: { use: bod }
    simplex-5: { use: dirichlet-multinomial, data: { inline: { a: [30], b: [12], c: [5], d: [2], e: [1], f: [0] } } }
    corner-5: { use: corner-peak, dimension: 5 }
    cauchy-5: { use: heavy-tails, dimension: 5 }
    ridge-4: { use: curved-ridge, dimension: 4 }
    two-modes-5: { use: unequal-modes, dimension: 5 }
    four-modes-2: { use: student-location, dimension: 2 }

target: $problem
budget: $budget
sampler: metropolis
ranking: { per: budget }

profiles:
  quick: { repetitions: 5, sweep.budget: [10000] }

estimators:
  # Importance sampling
  - prior-mc
  - importance
  - clais
  - local-importance
  - self-normalised-is
  - power-posterior-is
  - multiple-is
  - multiple-try
  - corrected-arithmetic-mean
  # Bridges
  - bridge
  - geometric-bridge
  - geometric-bridge-min-variance
  - geometric-mixture
  - general-bridge
  - umbrella
  - mixture-bridge
  # Reciprocal importance sampling
  - harmonic-mean
  - corrected-harmonic-mean
  - harmonic-mean-corrected
  - gelfand-dey
  - local-gelfand-dey
  - gelfand-dey-corrected
  - uniform-box
  - uniform-box-corrected
  - sims-waggoner-zha
  - thames
  # Approximations, ordinates and quadrature
  - laplace
  - laplace-metropolis
  - laplace-volume
  - laplace-bartlett
  - laplace-bartlett-local
  - candidate-ball
  - candidate-kde
  - chib-kde
  - chib-jeliazkov
  - use: kernel-quadrature
    when:
      problem: [normal-2, regression-4, skewed-2, simplex-5, corner-5, cauchy-5, ridge-4, two-modes-5, four-modes-2]
  - volume-tessellation
  - numerical-lebesgue
  # Tempering
  - { use: thermodynamic, label: thermodynamic, sampler: &unsearched { use: metropolis, start: prior } }
  - { use: stepping-stone, label: stepping-stone, sampler: *unsearched }
  - { use: path-sampling, label: path-sampling, sampler: *unsearched }
  - thermodynamic-population
  - use: unbiased-path-sampling
    when: &affordable
      problem:
        [
          normal-2,
          normal-10,
          normal-30,
          regression-4,
          regression-10,
          skewed-2,
          simplex-5,
          corner-5,
          cauchy-5,
          ridge-4,
          two-modes-5,
          four-modes-2,
        ]
  # Sequential and nested
  - smc
  - smc-ess
  - annealed-is
  - { use: smc-optimal-cooling, when: *affordable }
  - { use: nested, when: *affordable }
  - { use: vertical-is, when: *affordable }
  # Populations of proposals
  - pmc
  - dm-pmc
  - gr-pmc
  - lr-pmc
  - smc-move
  - dm-smc
  - gr-smc
  - lr-smc
  - m-pmc
  - mixture-is
  - apis
  - amis
  - lais
  - rlais
  - gibbs-lais
  - gibbs-rlais
  - compressed-lais
  - markov-chain-is
  # Add your own, as:
  # - module: ./mine.ts
