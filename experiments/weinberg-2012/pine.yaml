title: The Bayes factor between two regressions for radiata pine, by tessellation
description: >-
  Table 1 and figure 5. The strength of 42 specimens (Williams 1959) is explained by their density, or by their density
  adjusted for resin. Each model has three parameters and 200,000 Gibbs draws. The truth is by quadrature.
citation: Weinberg (2012), Computing the Bayes factor from a Markov chain Monte Carlo simulation of the posterior distribution, Bayesian Analysis 7
notes:
  - VTA is the volume tessellation algorithm, NLA the numerical Lebesgue algorithm, and LM is Laplace-Metropolis.
  - The paper does not give the capacity of a cell, which is 32 here. NLA has a gap of 0.008, the widest that it advises.
  - >-
    The kd row disagrees with itself. Its two values of log Z give a Bayes factor of 4230 and not 4675, and 4675 is 3.8%
    too low and not 1.3%.
repetitions: 20

sweep:
  model:
    density: { column: density, standIn: x1 }
    adjusted: { column: adjusted_density, standIn: x2 }
target:
  use: semiconjugate-regression
  data: { file: radiata-pine.csv, response: strength, predictors: [$model.column] }
  standardise: centre
  prior: { mean: [3000, 185], precision: [1.0e-6, 1.0e-4], shape: 3, rate: 180000 }
  standIn:
    data:
      simulate:
        { rows: 42, columns: 2, range: [-8, 8], coefficients: { intercept: 3000, x1: 100, x2: 120 }, variance: 40000 }
      predictors: [$model.standIn]
sampler: { use: gibbs, draws: 200000 }
estimators:
  - { use: numerical-lebesgue, label: NLA, capacity: 32, gap: 0.008 }
  - { use: volume-tessellation, label: VTA kd, capacity: 32 }
  - { use: volume-tessellation, label: VTA hyperoctree, capacity: 32, tree: hyperoctree }
  - { use: laplace-metropolis, label: LM, coordinates: original }

profiles:
  quick: { repetitions: 5, sampler.draws: 25000 }

comparisons:
  - { along: model, models: [density, adjusted] }

measures:
  median: { quantity: logZ, overRepetitions: median, title: Median log Z }
  trueFactor: { use: truth, quantity: logBayesFactor, scale: natural, title: True Bayes factor }
  factor: { quantity: logBayesFactor, scale: natural, overRepetitions: median, title: Median Bayes factor }
  percent:
    { use: bias, quantity: logBayesFactor, scale: relative, overRepetitions: median, factor: 100, title: Its error (%) }

published:
  - table: Table 1
    measure: median
    along: { model: [density, adjusted] }
    note: >-
      Quadrature gives -309.924 and -301.435. The printed values miss these by 0.6 to 7.4, each method by about as much
      in both models, for no known cause. Our errors for the first model are -0.32, 0.01, 0.04 and 0.21, in the order of
      the rows, and a separate implementation gives -0.30, 0.01, 0.03 and 0.22.
    figures:
      - estimator: NLA
        values:
          - { value: -317.29, interval: [-317.36, -317.21] }
          - { value: -308.77, interval: [-308.83, -308.71] }
      - estimator: VTA kd
        values:
          - { value: -308.41, interval: [-308.43, -308.39] }
          - { value: -300.06, interval: [-300.08, -300.04] }
      - estimator: VTA hyperoctree
        values:
          - { value: -309.31, interval: [-309.32, -309.30] }
          - { value: -300.83, interval: [-300.84, -300.82] }
      - estimator: LM
        values:
          - { value: -306.82, interval: [-306.85, -306.79] }
          - { value: -298.3, interval: [-298.33, -298.26] }
  - table: Table 1
    at: &adjusted { model: adjusted }
    repetitions: 1 # every resample comes from one chain
    along: { measure: [factor, percent] }
    figures:
      - estimator: NLA
        values: [{ value: 5014, interval: [4964, 5115] }, 3.1]
        note: >-
          The printed interval leaves out the true 4862. Ours is 4895 ± 34 at 20 repetitions, and agrees only narrowly.
      - { estimator: VTA kd, values: [{ value: 4675, interval: [4509, 4848] }, -1.3] }
      - { estimator: VTA hyperoctree, values: [{ value: 4837, interval: [4727, 4910] }, -0.5] }
      - estimator: LM
        values:
          - { value: 5014, interval: [4675, 5324] }
          - { value: 3.1, note: This is the 5014 again. It is printed without the interval that lets that agree. }
  - table: Section 4.2
    at: *adjusted
    figures:
      - { measure: trueFactor, value: 4862, note: Green and O'Hagan (1998) }

claims:
  - says: Both trees give the Bayes factor to within 5%.
    estimator: [VTA kd, VTA hyperoctree]
    measure: percent
    at: *adjusted
    equals: 0
    tolerance: 5
    paperSettingsOnly: true

tables:
  - { title: "Table 1: log Z", measure: [median, bias], rows: estimator, columns: [model, measure] }
  - { title: "Table 1: the Bayes factor", at: *adjusted, measure: [factor, percent], rows: estimator, columns: measure }
