title: Biochemical oxygen demand, under each rule for location and scale
description: >-
  Table 2. Six measurements (Marske, in Bates and Watts 1988) give a curved, long-tailed posterior in two dimensions. Each
  repetition has one Metropolis chain of 10,000 draws, and the normal is fitted on the parameters' own scale. The truth is
  by quadrature.
citation: DiCiccio, Kass, Raftery and Wasserman (1997), Computing Bayes factors by combining simulation and asymptotic approximations, Journal of the American Statistical Association 92
notes:
  - >-
    The paper does not say which rule, central mass or Metropolis proposal it used. Its figures are set beside the rule that
    section 3 advises beyond one dimension, the median with the minimum volume ellipsoid, and the mass of 0.05 that section
    5 advises. The chain tunes itself.
  - W is measured from the centre, as printed. That can make the Bartlett correction negative, which is a failed repetition.
  - The printed log Z of -16.205 has a stray factor of 8. Relative errors do not depend on it.
repetitions: 100

sweep:
  fit: [median-mve, mode-hessian, mean-covariance, best-draw, quadratic-fit, l1-centre, median-mad]
target: bod
sampler: { use: metropolis, draws: 10000, chains: 1 }
estimators:
  - { label: Laplace, use: laplace, <<: &normal { fit: $fit, coordinates: original } }
  - { label: Bartlett, use: laplace-bartlett, <<: *normal }
  - { label: Reciprocal, use: gelfand-dey, <<: *normal, split: false, mass: 1 }
  - { label: Importance, use: importance, proposal: { use: fitted, <<: *normal }, shareDraws: true }
  - label: Laplace bridge
    use: bridge
    <<: *normal
    split: false
    shareDraws: true
    start: laplace
    iterations: 1
    countAs: nominal
  - { label: Local Laplace, use: laplace-volume, <<: *normal }
  - { label: Local Bartlett, use: laplace-bartlett-local, <<: *normal }
  - { label: Local reciprocal, use: local-gelfand-dey, <<: *normal, split: false, mass: 0.05 }
  - { label: Local importance, use: local-importance, <<: *normal, split: false, mass: 0.05, outside: dropped }

profiles:
  quick: { repetitions: 20 }

measures:
  relativeError: { use: meanAbsoluteError, scale: relative, title: Mean relative error }

published:
  - table: Table 2
    measure: relativeError
    repetitions: 10
    at: { fit: median-mve }
    figures:
      - { estimator: Laplace, value: 0.181, standardError: 0.013 }
      - { estimator: Bartlett, value: 0.415, standardError: 0.027 }
      - { estimator: Reciprocal, value: 0.064, standardError: 0.012 }
      - { estimator: Importance, value: 0.227, standardError: 0.008 }
      - { estimator: Laplace bridge, value: 0.070, standardError: 0.020 }
      - { estimator: Local Laplace, value: 0.126, standardError: 0.022 }
      - { estimator: Local Bartlett, value: 0.232, standardError: 0.043 }
      - { estimator: Local reciprocal, value: 0.137, standardError: 0.025 }
      - { estimator: Local importance, value: 0.138, standardError: 0.020 }
  - table: Section 6.1
    figures:
      - measure: truth
        value: -16.205
        explanation: >-
          The model as printed has log Z = -18.2876. Adding log 8 gives -16.208, which is within 0.003 of the printed value
          and is the one that Llorente et al. (2020) print.

claims:
  - says: The Laplace bridge has an error under 10%.
    estimator: Laplace bridge
    measure: relativeError
    below: 0.1

tables:
  - { title: "Table 2: the mean relative error of Z", measure: relativeError, rows: fit, columns: estimator }
