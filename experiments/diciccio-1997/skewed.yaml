title: Ten estimators from one normal approximation, on a skewed normal and a skewed Cauchy
description: >-
  Table 1. Both densities are nearly cut in half at zero, and log Z is 0. All estimators share the exact posterior draws,
  one normal fitted to them, and as many draws of that normal. The local estimators keep to the central interval that
  holds the given mass of it. The optimal bridge starts from the truth, so it is a yardstick.
citation: DiCiccio, Kass, Raftery and Wasserman (1997), Computing Bayes factors by combining simulation and asymptotic approximations, Journal of the American Statistical Association 92
notes:
  - >-
    Section 2 centres the normal on the mode, but the table comes from the median and the median absolute deviation.
  - >-
    Equations 4 and 5 measure W from the centre, but the table measures it from the best of the draws averaged. Its local
    importance sampling is the right side of equation 7, not equation 8. The experiment "readings" shows all three points.
  - >-
    The definition of the region B squares its quadratic form once too often, and h is the likelihood times the prior. The
    chi-square quantile in N is the lower one. The estimator that local reciprocal sampling tends to is the volume-corrected
    Laplace, not local importance sampling.
  - >-
    The first six estimators do not depend on the mass. The paper ran each twice and prints both results, and each is set
    beside our one figure.
  - Plain importance sampling of the Cauchy has infinite variance, so its figures and their errors are both unsteady.
repetitions: 2000

sweep:
  target: [skew-normal, skew-cauchy]
  draws: [10000, 100000]
  mass: [0.05, 0.5]
target: $target
sampler: { use: exact, draws: $draws }
estimators:
  - { label: Laplace, use: laplace, fit: median-mad }
  - { label: Bartlett, use: laplace-bartlett, fit: median-mad, top: best-draw }
  - { label: Reciprocal, use: gelfand-dey, fit: median-mad, split: false, mass: 1 }
  - { label: Importance, use: importance, proposal: { use: fitted, fit: median-mad }, shareDraws: true }
  - {
      label: Laplace bridge,
      use: bridge,
      fit: median-mad,
      split: false,
      shareDraws: true,
      start: laplace,
      iterations: 1,
    }
  - { label: Optimal bridge, use: bridge, fit: median-mad, split: false, shareDraws: true, start: truth, iterations: 1 }
  - { label: Local Laplace, use: laplace-volume, fit: median-mad, mass: $mass }
  - { label: Local Bartlett, use: laplace-bartlett-local, fit: median-mad, top: best-draw, mass: $mass }
  - { label: Local reciprocal, use: local-gelfand-dey, fit: median-mad, split: false, mass: $mass }
  - { label: Local importance, use: local-importance, fit: median-mad, split: false, outside: dropped, mass: $mass }

profiles:
  quick: { repetitions: 100, sweep.draws: [10000] }

published:
  - table: Table 1
    measure: meanAbsoluteError
    repetitions: 100
    along:
      estimator:
        - Laplace
        - Bartlett
        - Reciprocal
        - Importance
        - Laplace bridge
        - Optimal bridge
        - Local Laplace
        - Local Bartlett
        - Local reciprocal
        - Local importance
    figures:
      - at: { target: skew-normal, draws: 10000, mass: 0.05 }
        values:
          - 0.060
          - value: 0.047
            note: &bartlett >-
              By quadrature this error tends to 0.0527. The paper prints 0.053 in one of its four runs, and no cause is
              known for the other three.
          - 0.124
          - 0.007
          - 0.004
          - 0.004
          - 0.037
          - 0.037
          - 0.037
          - 0.037
      - at: { target: skew-normal, draws: 10000, mass: 0.5 }
        values:
          - 0.060
          - { value: 0.046, note: *bartlett }
          - 0.124
          - 0.006
          - &five
            value: 0.005
            note: >-
              Ours is 0.00349 ± 0.00006, and the optimal bridge's asymptotic variance gives 0.00355 by quadrature. The
              paper's other run of the same prints 0.004, which agrees.
          - *five
          - 0.059
          - 0.024
          - 0.008
          - 0.007
      - at: { target: skew-normal, draws: 100000, mass: 0.05 }
        values: [0.060, 0.053, 0.120, 0.002, 0.001, 0.001, 0.012, 0.018, 0.012, 0.012]
      - at: { target: skew-normal, draws: 100000, mass: 0.5 }
        values: [0.060, { value: 0.046, note: *bartlett }, 0.123, 0.002, 0.001, 0.001, 0.060, 0.023, 0.002, 0.002]
      - at: { target: skew-cauchy, draws: 10000, mass: 0.05 }
        values: [0.144, 0.366, 0.189, 0.110, 0.006, 0.005, 0.038, 0.056, 0.038, 0.038]
      - at: { target: skew-cauchy, draws: 10000, mass: 0.5 }
        values: [0.144, 0.367, 0.189, 0.120, 0.006, 0.006, 0.144, 0.106, 0.010, 0.010]
      - at: { target: skew-cauchy, draws: 100000, mass: 0.05 }
        values: [0.143, 0.368, 0.183, 0.106, 0.002, 0.002, 0.013, 0.040, 0.013, 0.013]
      - at: { target: skew-cauchy, draws: 100000, mass: 0.5 }
        values:
          - 0.144
          - 0.367
          - 0.185
          - 0.113
          - &three
            value: 0.003
            note: >-
              The optimal bridge's asymptotic variance gives 0.00187 by quadrature. The paper's other run of the same
              prints 0.002, which agrees.
          - *three
          - 0.144
          - 0.107
          - 0.003
          - 0.003

claims:
  - says: One bridge step from Laplace's value is within 0.001 of the optimal bridge.
    estimator: Laplace bridge
    measure: meanAbsoluteError
    equals: { estimator: Optimal bridge }
    tolerance: 0.001
  - says: On the Cauchy, the Laplace bridge has under a tenth of the error of each of the four plain estimators.
    estimator: Laplace bridge
    measure: meanAbsoluteError
    at: { target: skew-cauchy }
    below: { estimator: [Laplace, Bartlett, Reciprocal, Importance], times: 0.1 }
  - says: The volume correction is more accurate with a mass of 0.05 than of 0.5.
    estimator: Local Laplace
    measure: meanAbsoluteError
    at: { mass: 0.05, draws: [10000, 100000] }
    below: { at: { mass: 0.5 } }
  - says: Keeping to the central region always lowers the error of reciprocal sampling.
    estimator: Local reciprocal
    measure: meanAbsoluteError
    below: { estimator: Reciprocal }
  - says: It lowers that of importance sampling on the Cauchy.
    estimator: Local importance
    measure: meanAbsoluteError
    at: { target: skew-cauchy }
    below: { estimator: Importance }
  - says: On the normal it raises that of importance sampling.
    estimator: Local importance
    measure: meanAbsoluteError
    at: { target: skew-normal }
    above: { estimator: Importance }
  - says: Reciprocal sampling is too high by over 0.1 at either size, as the normal has mass where no draw goes.
    estimator: Reciprocal
    measure: bias
    above: 0.1

tables:
  - title: "Table 1: the mean absolute error of log Z"
    measure: meanAbsoluteError
    rows: [target, draws, mass]
    columns: estimator

plots:
  - title: Error against draws, with a central mass of 0.05
    estimator: [Laplace, Reciprocal, Importance, Laplace bridge, Local Laplace, Local Bartlett]
    measure: meanAbsoluteError
    at: { mass: 0.05 }
    x: draws
    logX: true
    logY: true
