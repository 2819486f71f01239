title: Every estimator of Z on one conjugate model, as its budget grows
description: >-
  A regression on four points with known variance, whose posterior is normal in two dimensions. Each estimator has its
  default options, but for three, and a budget of evaluations. It either closes in on the truth, or declares what it tends to instead.
citation: "Llorente, Martino, Delgado and López-Santiago (2020), Marginal likelihood computation for model selection and hypothesis testing: an extensive review, preprint"
notes:
  - Two are left out, as this model lacks what they need. They are gelfand-dey-complete and widened-smc.
repetitions: 20

sweep:
  budget: [4000, 16000, 64000]
budget: $budget
target:
  use: linear-regression
  data: { inline: { x: [-1, 0, 1, 2], y: [-0.4, 0.9, 0.7, 2.1] } }
estimators:
  - prior-mc
  - importance
  - clais
  - local-importance
  - self-normalised-is
  - umbrella
  - mixture-bridge
  - multiple-is
  - multiple-try
  - gelfand-dey
  - local-gelfand-dey
  - sims-waggoner-zha
  - thames
  - corrected-arithmetic-mean
  - gelfand-dey-corrected
  - bridge
  - geometric-bridge
  - geometric-bridge-min-variance
  - geometric-mixture
  - general-bridge
  - chib-kde
  - chib-jeliazkov
  - stepping-stone
  - path-sampling
  - { label: imcv-evidence, use: imcv-evidence, proposal: { use: fixed, covariance: 2 } } # It needs a normal near the prior.
  - smc
  - {
      label: smc-sampler,
      use: smc-sampler,
      sampler: { pilot: 100, schedule: { use: power, intervals: 4 }, move: { use: exact } },
    } # A budget needs a fixed schedule.
  - annealed-is
  - nested
  - vertical-is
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
  - { label: tempered-lais, use: lais, chainTarget: { use: tempered, temperature: [0.25, 0.5, 1, 2] } }
  - plais
  - rlais
  - pa-rlais
  - hmc-lais
  - gibbs-lais
  - gibbs-rlais
  - compressed-lais
  - markov-chain-is
  - chib
  # These declare another limit.
  - laplace
  - kernel-quadrature
  - laplace-metropolis
  - laplace-volume
  - laplace-bartlett
  - laplace-bartlett-local
  - bic
  - candidate-ball
  - candidate-kde
  - harmonic-mean
  - power-posterior-is
  - uniform-box
  - corrected-harmonic-mean
  - harmonic-mean-corrected
  - uniform-box-corrected
  - volume-tessellation
  - numerical-lebesgue
  - thermodynamic
  - thermodynamic-population
  - thermodynamic-exact

profiles:
  quick: { repetitions: 5, sweep.budget: [4000, 16000] }

claims:
  - says: Sixteen times the budget cuts the error of every consistent estimator by more than a third.
    estimator:
      &consistent [
        prior-mc,
        importance,
        clais,
        local-importance,
        self-normalised-is,
        umbrella,
        mixture-bridge,
        multiple-is,
        multiple-try,
        gelfand-dey,
        local-gelfand-dey,
        sims-waggoner-zha,
        thames,
        corrected-arithmetic-mean,
        gelfand-dey-corrected,
        bridge,
        geometric-bridge,
        geometric-bridge-min-variance,
        geometric-mixture,
        general-bridge,
        chib-kde,
        chib-jeliazkov,
        stepping-stone,
        path-sampling,
        imcv-evidence,
        smc,
        smc-sampler,
        annealed-is,
        nested,
        vertical-is,
        pmc,
        dm-pmc,
        gr-pmc,
        lr-pmc,
        smc-move,
        dm-smc,
        gr-smc,
        lr-smc,
        m-pmc,
        mixture-is,
        apis,
        amis,
        lais,
        tempered-lais,
        plais,
        rlais,
        pa-rlais,
        hmc-lais,
        gibbs-lais,
        gibbs-rlais,
        compressed-lais,
        markov-chain-is,
      ]
    at: { budget: 64000 }
    measure: rmse
    below: { at: { budget: 4000 }, times: 0.667 }
  - {
      says: At the largest budget their error is under 0.1.,
      estimator: *consistent,
      at: { budget: 64000 },
      measure: rmse,
      below: 0.1,
    }
  - {
      says: None of them is biased at that budget.,
      estimator: *consistent,
      at: { budget: 64000 },
      measure: bias,
      equals: 0,
    }
  - says: Chib's and Laplace's methods and kernel quadrature are exact on a normal posterior.
    estimator: [chib, laplace, kernel-quadrature]
    measure: bias
    equals: 0
    tolerance: 1.0e-6
  - says: The normal approximations that are fitted to draws close in on the truth, as the posterior is normal.
    estimator: [laplace-metropolis, laplace-volume, laplace-bartlett, laplace-bartlett-local]
    at: { budget: 64000 }
    measure: rmse
    below: { at: { budget: 4000 }, times: 0.667 }
  - says: Thermodynamic integration tends to its rule's sum of the exact means.
    estimator: [thermodynamic, thermodynamic-population]
    at: { budget: 64000 }
    measure: mean
    equals: { estimator: thermodynamic-exact }
  - says: The candidate's ball is too high by log(-log(0.95) / 0.05), the fall of the density across it.
    estimator: candidate-ball
    at: { budget: 64000 }
    measure: bias
    equals: 0.02554
  - {
      says: The harmonic mean is still too high at the largest budget.,
      estimator: harmonic-mean,
      at: { budget: 64000 },
      measure: bias,
      above: 0,
    }

tables:
  - { title: Root mean square error of log Z, measure: rmse, rows: estimator, columns: budget }
  - { title: Bias of log Z, measure: bias, rows: estimator, columns: budget }
