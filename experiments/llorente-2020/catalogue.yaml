title: The methods that the review describes but does not run, on the biochemical oxygen demand data
description: >-
  Most have about 10,000 evaluations, and the chain of Table 15. Two of the printed formulas are run beside their
  corrections. None of these figures is in the paper.
citation: "Llorente, Martino, Delgado and López-Santiago (2020), Marginal likelihood computation for model selection and hypothesis testing: an extensive review, preprint"
notes:
  - >-
    Equation 189 leaves out the points that are live at the end of nested sampling. After 500 steps with 100 points they
    hold about half of Z.
  - >-
    The first estimator of equation 146 averages the accepted batches of multiple tries, which favours heavy ones. With
    100 tries from the prior, whose weights have a relative variance of 50.279, it tends to 1.503 Z.
  - >-
    Corrected without a run of the printed form: the sum in equation 96 starts at 0; equation 76 has a stray 1/N; the last
    sign in equation 16 is a plus; equation 192 drops a constant, so only its self-normalised form can be used.
repetitions: 200

target: bod
sampler: { use: prior-metropolis, draws: 5000, warmUp: 0 }
estimators:
  - chib-jeliazkov
  - candidate-kde
  - general-bridge
  - self-normalised-is
  - umbrella
  - mixture-bridge
  - multiple-is
  - { label: vertical-is, use: vertical-is, evaluations: 30000 }
  - { label: power-posterior-is, use: power-posterior-is, sampler: { use: prior-metropolis, draws: 10000, warmUp: 0 } }
  - {
      label: stepping-stone,
      use: stepping-stone,
      <<: &ladder { ladder: uniform, intervals: 10, sampler: &rung { use: prior-metropolis, draws: 1000, warmUp: 0 } },
    }
  - { label: thermodynamic, use: thermodynamic, <<: *ladder }
  - { label: path-sampling, use: path-sampling, power: 1, strata: 4, sampler: *rung }
  - { label: multiple-try, use: multiple-try, <<: &tries { proposal: { use: prior }, adaptation: false, draws: 10000 } }
  - { label: multiple-try as printed, use: multiple-try, <<: *tries, over: accepted }
  - { label: multiple-try adapted, use: multiple-try, proposal: { use: prior }, draws: 10000 }
  - label: nested
    use: nested
    <<: &steps { particles: 100, removed: 1, iterations: 500, shrinkage: geometric, replacement: rejection }
  - { label: nested as printed, use: nested, <<: *steps, remainder: false }

profiles:
  quick: { repetitions: 10 }

measures:
  relativeError: { use: meanAbsoluteError, scale: relative, title: Mean relative error }
  ratio: { scale: relative, title: Mean of Z over its truth }

claims:
  - {
      says: The proposed batches of tries are unbiased.,
      estimator: [multiple-try, multiple-try adapted],
      measure: ratio,
      equals: 1,
      paperSettingsOnly: true,
    }
  - { says: The accepted ones give 1.503 Z., estimator: multiple-try as printed, measure: ratio, equals: 1.503 }
  - {
      says: Without its live points nested sampling loses over a third of Z.,
      estimator: nested as printed,
      measure: ratio,
      below: 0.66,
    }
  - {
      says: With them it is within a tenth of Z on average.,
      estimator: nested,
      measure: ratio,
      equals: 1,
      tolerance: 0.1,
    }

tables:
  - { title: Errors of Z, measure: [relativeError, ratio, coverage, evaluations], rows: estimator, columns: measure }
