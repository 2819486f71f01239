title: Eight estimators on the biochemical oxygen demand data
description: >-
  Table 15. The posterior draws are 10,000 steps of Metropolis-Hastings with the prior as its proposal, and every density
  is fitted to all of them on the parameters' own scale. The truth is by quadrature.
citation: "Llorente, Martino, Delgado and López-Santiago (2020), Marginal likelihood computation for model selection and hypothesis testing: an extensive review, preprint"
notes:
  - >-
    The printed log Z of -16.208 is log 8 above the integral of equation 222, which is -18.2876. Errors are measured
    against the latter.
  - >-
    Equation 152 gives the clusters equal weights, but the printed error of RIS-kde needs their shares of the draws. Both
    are run. The paper names no way to cluster, and ours is k-means.
  - >-
    The paper gives no start or warm-up, and no budget for IS. The chain starts at a prior draw and discards nothing, and
    IS has 5,000 steps and 5,000 draws, as CLAIS has.
repetitions: 1000

target: bod
sampler: { use: prior-metropolis, draws: 10000, warmUp: 0 }
estimators:
  - { label: Naive, use: prior-mc }
  - { label: Laplace (soph), use: laplace, fit: median-mve, coordinates: original }
  - { label: Laplace, use: laplace, fit: mean-covariance, coordinates: original }
  - { label: HM, use: harmonic-mean }
  - { label: RIS, use: gelfand-dey, mass: 1, split: false, coordinates: original }
  - { label: RIS-kde, use: gelfand-dey, weight: &four { use: clusters, components: 4, coordinates: original } }
  - { label: RIS-kde with equal weights, use: gelfand-dey, weight: { <<: *four, weights: equal } }
  - label: IS
    use: importance
    proposal: { use: fitted, coordinates: original }
    sampler: &half { use: prior-metropolis, draws: 5000, warmUp: 0 }
  - { label: CLAIS, use: clais, proposal: { use: clusters, components: 2, coordinates: original }, sampler: *half }

profiles:
  quick: { repetitions: 120 }

measures:
  relativeError: { use: meanAbsoluteError, scale: relative, title: Mean relative error }

published:
  - table: Table 15
    measure: relativeError
    repetitions: 1000
    figures:
      - { estimator: Naive, value: 0.057, standardError: 0.001 }
      - estimator: Laplace (soph)
        value: 0.181
        standardError: 0.013
        repetitions: 10
        notComparable: >-
          It is quoted from DiCiccio et al. (1997), who had another chain. It is their uncorrected Laplace figure, though
          the text calls it the modified one.
      - { estimator: Laplace, value: 0.553, standardError: 0.003 }
      - { estimator: HM, value: 0.823, standardError: 0.018 }
      - { estimator: RIS, value: 0.265, standardError: 0.006 }
      - { estimator: RIS-kde, value: 0.140, standardError: 0.004 }
      - { estimator: IS, value: 0.084, standardError: 0.015 }
      - estimator: CLAIS
        value: 0.082
        standardError: 0.014
        note: >-
          At ten times the repetitions ours is 0.0354 ± 0.0007, and a separate implementation gives 0.034 ± 0.002. The
          printed error implies a deviation of 0.44 a run, where ours is 0.07.
  - table: Section 7.2
    figures:
      - measure: truth
        value: -16.208
        explanation: Equation 222 integrates to -18.2876, and adding log 8 gives the printed value to all its digits.

claims:
  - {
      says: The harmonic mean is worse than Laplace.,
      estimator: HM,
      measure: relativeError,
      above: { estimator: Laplace },
    }
  - { says: Laplace is worse than RIS., estimator: Laplace, measure: relativeError, above: { estimator: RIS } }
  - { says: RIS is worse than RIS-kde., estimator: RIS, measure: relativeError, above: { estimator: RIS-kde } }
  - says: RIS-kde is worse than the three that draw points of their own.
    estimator: RIS-kde
    measure: relativeError
    above: { estimator: [Naive, IS, CLAIS] }
  - says: Naive Monte Carlo is the best of the eight.
    estimator: Naive
    measure: relativeError
    below: { estimator: [Laplace (soph), Laplace, HM, RIS, RIS-kde, IS, CLAIS] }
    expect: refuted

tables:
  - {
      title: "Table 15: the mean relative error of Z",
      measure: [relativeError, evaluations],
      rows: estimator,
      columns: measure,
    }
