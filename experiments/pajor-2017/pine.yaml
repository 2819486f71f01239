title: The Bayes factor between two regressions for the strength of radiata pine
description: >-
  Table 6. The compressive strength of 42 specimens (Williams 1959) is explained by their density, or by their density
  adjusted for resin. Each model has three parameters with independent priors, and 30,000 Gibbs draws after 10,000
  discarded sweeps. The truth is by quadrature.
citation: Pajor (2017), Estimating the marginal likelihood using the arithmetic mean identity, Bayesian Analysis 12
notes:
  - >-
    HM and AM are the harmonic mean and the arithmetic mean over the prior, CHM and CAM their corrected forms, and LM is
    Laplace-Metropolis. As in the paper, the region A comes from all the draws and P(A | y) is put at 1.
  - >-
    The scale of the inverse gamma prior is printed as 300² / 2, which gives a Bayes factor of 8869. The known 4862 needs
    2 × 300², and that is used here.
  - >-
    The paper describes Chib's method as averaging the conditional density of the variance. The reversed variants average
    that of the coefficients.
  - The rows of power posteriors and reversible jumps are quoted from other papers. They are run neither by Pajor nor here.
repetitions: 100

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
sampler: { use: gibbs, draws: 30000, warmUp: 10000, chains: 1 }
estimators:
  - { use: harmonic-mean, label: HM }
  - { use: corrected-harmonic-mean, label: CHM uniform, split: false, proposal: { use: uniform } }
  - { use: corrected-harmonic-mean, label: CHM normal, split: false, proposal: { use: fitted } }
  - { use: corrected-harmonic-mean, label: CHM ig-normal, split: false }
  - { use: laplace-metropolis, label: LM, coordinates: original }
  - { use: prior-mc, label: AM }
  - { use: corrected-arithmetic-mean, label: CAM, split: false, region: box-and-level }
  - { use: chib, label: Chib at the best draw }
  - { use: chib, label: Chib at the mean, at: mean }
  - { use: chib, label: Chib reversed at the best draw, reverse: true }
  - { use: chib, label: Chib reversed at the mean, at: mean, reverse: true }

profiles:
  quick: { repetitions: 10 }

comparisons:
  - { along: model, models: [density, adjusted] }

measures:
  trueFactor: { use: truth, quantity: logBayesFactor, scale: natural, title: True Bayes factor }
  meanFactor: { quantity: logBayesFactor, scale: natural, title: Mean }
  deviation: { use: standardDeviation, quantity: logBayesFactor, scale: natural, title: Standard deviation }
  factorRmse: { use: rmse, quantity: logBayesFactor, scale: natural, title: RMSE }
  medianFactor: { quantity: logBayesFactor, scale: natural, overRepetitions: median, title: Median }

published:
  - table: Table 6
    repetitions: 100
    at: { model: adjusted }
    along: { measure: [meanFactor, deviation, factorRmse, medianFactor] }
    figures:
      - estimator: HM
        values: [{ value: 5511.66, standardDeviation: 3142.15 }, 3142.15, 3208.61, 4838.11]
        note: &tail >-
          A ratio of harmonic means has so heavy a tail that its largest repetition sets the mean, the deviation and the
          RMSE. Ten runs of 100 repetitions gave HM deviations from 4,200 to 63,000, all above the printed one, and a
          separate implementation gave 8,800. The medians agree.
      - estimator: CHM uniform
        values: [{ value: 5139.91, standardDeviation: 2241.80 }, 2241.80, 2258.96, 4738.65]
        note: *tail
      - estimator: CHM normal
        values: [{ value: 5555.32, standardDeviation: 4359.21 }, 4359.21, 4414.00, 4420.21]
        notComparable: >-
          The paper takes this proposal from Lenk's code, and does not describe it.
      - estimator: CHM ig-normal
        values: [{ value: 4962.57, standardDeviation: 2262.99 }, 2262.99, 2265.22, 4528.62]
        note: *tail
      - estimator: LM
        values: [{ value: 4857.72, standardDeviation: 55.58 }, 55.58, 55.74, 4853.49]
      - estimator: AM
        values: [{ value: 4869.86, standardDeviation: 612.69 }, 612.69, 612.74, 4858.44]
      - estimator: CAM
        values: [{ value: 4861.45, standardDeviation: 7.98 }, 7.98, 8.00, 4861.89]
      - estimator: Chib at the best draw
        values: [{ value: 4861.02, standardDeviation: 8.89 }, 8.89, 8.94, 4861.78]
        explanation: &order >-
          The printed spread is that of the other order of the blocks, which the reversed variants below reproduce.
      - estimator: Chib at the mean
        values: [{ value: 4860.89, standardDeviation: 9.55 }, 9.55, 9.62, 4861.17]
        explanation: *order
      - estimator: Chib reversed at the best draw
        values: [{ value: 4861.02, standardDeviation: 8.89 }, 8.89, 8.94, 4861.78]
      - estimator: Chib reversed at the mean
        values: [{ value: 4860.89, standardDeviation: 9.55 }, 9.55, 9.62, 4861.17]
  - table: Table 6
    at: { model: adjusted }
    measure: trueFactor
    figures:
      - { value: 4862, note: Green and O'Hagan (1998) }
  - table: Table 6, quoted rows
    at: { model: adjusted }
    measure: trueFactor
    notComparable: The paper does not give the settings of the runs that it quotes. The figure stands beside the truth.
    figures:
      - { value: 4852.00, note: Serial power posteriors of Friel and Pettitt (2008); deviation 132 }
      - { value: 4840.00, note: Their population sampler; deviation 154 }
      - { value: 4864.8, note: Rao-Blackwellised reversible jump of Bartolucci et al. (2006); deviation 204.5 }
      - { value: 4864.3, note: Their first optimal bridge; deviation 204.4 }
      - { value: 4848.9, note: Their second optimal bridge; deviation 246.3 }

claims:
  - says: The mean Bayes factor by CAM is the true one.
    estimator: CAM
    measure: meanFactor
    at: &factor { model: adjusted }
    equals: { measure: trueFactor }
  - says: Its standard deviation is below 12.
    estimator: CAM
    measure: deviation
    at: *factor
    below: 12
    paperSettingsOnly: true
  - says: That is under a quarter of the deviation of Laplace-Metropolis.
    estimator: CAM
    measure: deviation
    at: *factor
    below: { estimator: LM, times: 0.25 }
    paperSettingsOnly: true
  - says: It is under a fortieth of the deviation of the mean over the prior.
    estimator: CAM
    measure: deviation
    at: *factor
    below: { estimator: AM, times: 0.025 }
    paperSettingsOnly: true
  - says: The harmonic mean overstates the evidence of both models.
    estimator: HM
    measure: bias
    above: 0
  - says: CAM is at least as precise as Chib's method.
    estimator: CAM
    measure: deviation
    at: *factor
    below: { estimator: [Chib at the best draw, Chib at the mean] }
    expect: refuted
    paperSettingsOnly: true
    note: It is about as precise as the reversed variants.

tables:
  - title: "Table 6: the Bayes factor for adjusted density"
    at: { model: adjusted }
    measure: [meanFactor, deviation, factorRmse, medianFactor]
    rows: estimator
    columns: measure
