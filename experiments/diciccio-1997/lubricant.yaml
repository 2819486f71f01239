title: The viscosity of a lubricant, from a slow chain and from a good one
description: >-
  Table 3. A nonlinear regression with ten parameters on 53 measurements (Linssen 1975, in Bates and Watts 1988), under
  priors that carry the information of one observation. Each repetition has one random walk of 120,000 steps, less the
  first 20,000. Its steps either ignore the strong correlations of the posterior, or follow them.
citation: DiCiccio, Kass, Raftery and Wasserman (1997), Computing Bayes factors by combining simulation and asymptotic approximations, Journal of the American Statistical Association 92
notes:
  - >-
    The paper does not give its Metropolis proposal, its rule for location and scale, its central mass or its kernel.
    Errors as large as it prints take a slow chain, so its figures are set beside the one with independent steps, with the
    mean and covariance and a mass of 0.05. Chib's nine reduced runs tune themselves in both cases. W is measured
    from the best draw, as in Table 1.
  - >-
    The prior means are the maximum likelihood estimates, and the deviations are √53 standard errors, with the noise
    variance estimated on 53 degrees of freedom. Pressure is in thousands of atmospheres, as in Bates and Watts.
  - >-
    The truth is a reference value, from a million importance draws of a Student distribution. The
    remark under the table about dividing by 10⁴⁹ cannot apply to relative errors.
repetitions: 20

sweep:
  steps: { independent: false, correlated: true }
target:
  use: lubricant
  data: { file: lubricant.csv }
  prior:
    mean:
      &estimates [
        1054.5408,
        206.54584,
        1.4603142,
        -0.25965473,
        0.0225737,
        0.40138498,
        0.035284022,
        57.404669,
        -0.47672144,
        -3.2059311,
      ]
    sd:
      [
        163.39583,
        35.076814,
        0.25283633,
        0.09485741,
        0.011642047,
        0.22256171,
        0.0092102,
        15.705039,
        0.47529495,
        0.70710678,
      ]
  truth:
    logZ: { value: 63.959, stdError: 0.001 }
  standIn:
    data: { simulate: { rows: 53 } }
    reference:
      sampler: { use: metropolis-fixed, draws: 20000, start: *estimates }
      estimators: [importance]
      repetitions: 5
sampler:
  {
    use: metropolis-fixed,
    draws: 100000,
    warmUp: 20000,
    chains: 1,
    start: *estimates,
    correlated: $steps,
    relativeScale: 0.75,
  }
estimators:
  - { label: Laplace, use: laplace, fit: mean-covariance }
  - { label: Bartlett, use: laplace-bartlett, fit: mean-covariance, top: best-draw }
  - { label: Reciprocal, use: gelfand-dey, split: false, mass: 1 }
  - { label: Importance, use: importance, proposal: { use: fitted }, shareDraws: true }
  - label: Laplace bridge
    <<: &bridge { use: bridge, split: false, shareDraws: true, start: laplace, countAs: nominal }
    iterations: 1
  - { label: Bridge (5), <<: *bridge, iterations: 5 }
  - { label: Chib, use: chib-kde }
  - { label: Local Laplace, use: laplace-volume, fit: mean-covariance }
  - { label: Local Bartlett, use: laplace-bartlett-local, fit: mean-covariance, top: best-draw }
  - { label: Local reciprocal, use: local-gelfand-dey, split: false, mass: 0.05 }
  - { label: Local importance, use: local-importance, split: false, mass: 0.05, outside: dropped }

profiles:
  quick: { repetitions: 5, sampler.draws: 20000, sampler.warmUp: 4000 }

measures:
  relativeError: { use: meanAbsoluteError, scale: relative, title: Mean relative error }
  trueZ: { use: truth, scale: natural, title: Z }

published:
  - table: Table 3
    measure: relativeError
    repetitions: 5
    at: { steps: independent }
    figures:
      - { estimator: Laplace, value: 0.613, standardError: 0.107 }
      - { estimator: Bartlett, value: 0.637, standardError: 0.052 }
      - { estimator: Reciprocal, value: 0.588, standardError: 0.125 }
      - { estimator: Importance, value: 0.095, standardError: 0.021 }
      - { estimator: Laplace bridge, value: 0.486, standardError: 0.142 }
      - { estimator: Bridge (5), value: 0.469, standardError: 0.145 }
      - { estimator: Chib, value: 0.427, standardError: 0.108 }
      - { estimator: Local Laplace, value: 0.592, standardError: 0.121 }
      - { estimator: Local Bartlett, value: 0.586, standardError: 0.114 }
      - { estimator: Local reciprocal, value: 0.572, standardError: 0.132 }
      - { estimator: Local importance, value: 0.504, standardError: 0.131 }
  - table: Section 6.2
    figures:
      - measure: trueZ
        value: 2.85e49
        notComparable: >-
          The paper prints neither its prior's parameters nor the constants that it kept. Without the likelihood's power of
          2π, our Z would be 8.5e48.

claims:
  - says: Plain importance sampling has the smallest error, with the slow chain.
    estimator: Importance
    measure: relativeError
    at: { steps: independent }
    below: &others
      estimator:
        [
          Laplace,
          Bartlett,
          Reciprocal,
          Laplace bridge,
          Bridge (5),
          Chib,
          Local Laplace,
          Local Bartlett,
          Local reciprocal,
          Local importance,
        ]
    paperSettingsOnly: true
  - says: So it has with the good chain.
    estimator: Importance
    measure: relativeError
    at: { steps: correlated }
    below: *others
    paperSettingsOnly: true
  - says: The large errors are the chain's. With correlated steps the Laplace bridge is over ten times as accurate.
    estimator: Laplace bridge
    measure: relativeError
    at: { steps: correlated }
    below: { at: { steps: independent }, times: 0.1 }
  - says: With the good chain, importance sampling finds the reference value.
    estimator: Importance
    measure: bias
    at: { steps: correlated }
    equals: 0
    paperSettingsOnly: true

tables:
  - { title: "Table 3: the mean relative error of Z", measure: relativeError, rows: estimator, columns: steps }
  - title: "Table 4: evaluations of the density, those of the chains included"
    measure: evaluations
    at: { steps: correlated }
    rows: estimator
    columns: measure
