title: The evidence of the Smets-Wouters model
description: >-
  Table 6. One random-walk run on each of three periods of US data, with 36 parameters. The evidence of 1966-2004 given a
  training sample is that of 1956-2004 less that of 1956-1965. The labels are those of the regression experiment.
citation: Oishi (2026), On simulation pseudo-bias and truncation in the modified harmonic mean estimator, working paper
notes:
  - There is no truth. Bridge sampling on the same draws is added, and errors are measured from it.
  - >-
    As in Dynare, the priors are not renormalised for their bounds, and the filter starts four quarters early with
    variance 10. Each period's mode is searched for afresh, from near the mode in the file of priors.
  - >-
    The mass that the bounds keep is carried by the likelihood, so that every estimator has the same Z. That leaves the
    harmonic mean lower than the paper's by its log, about 1, which cancels given the training sample.
  - The paper does not give the length of its chain. Two chains share 200,000 draws here.
repetitions: 1

sweep:
  period:
    1956-2004: { from: 1956Q1, to: 2004Q4 }
    1956-1965: { from: 1956Q1, to: 1965Q4 }
    1966-2004: { from: 1966Q1, to: 2004Q4 }
target:
  use: smets-wouters
  data: { file: smets-wouters-us.csv }
  priors: { file: smets-wouters-priors.csv }
  from: $period.from
  to: $period.to
  renormalise: false
  standIn: { data: { simulate: { rows: 220 } }, priors: null }
sampler: { use: metropolis, draws: 200000, chains: 2 }
estimators:
  - { use: harmonic-mean, label: HM }
  - {
      use: harmonic-mean-corrected,
      label: C-HM,
      split: false,
      proposal: &normal { use: fitted, coordinates: original },
      draws: 10000,
    }
  - { use: uniform-box, label: Unif, weight: &box { use: uniform, trim: 0.05 } }
  - { use: uniform-box-corrected, label: C-Unif, split: false, weight: *box, proposal: *normal, draws: 10000 }
  - { use: gelfand-dey, label: Geweke, split: false, coordinates: original }
  - {
      use: gelfand-dey-corrected,
      label: C-Geweke,
      split: false,
      coordinates: original,
      proposal: *normal,
      draws: 10000,
    }
  - { use: sims-waggoner-zha, label: SWZ, starts: 1, split: false, coordinates: original, draws: 10000 }
  - { use: laplace, label: Laplace, starts: 1, coordinates: original }
  - { use: bridge, label: Bridge, draws: 20000 }

profiles:
  quick:
    target.estimated: [s_a, rho_a, lbar]
    sampler: { use: metropolis, draws: 1200, chains: 1, warmUp: 300 }
    estimators.C-HM.draws: 200
    estimators.C-Unif.draws: 200
    estimators.C-Geweke.draws: 200
    estimators.SWZ.draws: 200
    estimators.Bridge.draws: 200

measures:
  givenTraining: { use: bias, errorFrom: { at: { period: 1956-1965 } }, title: 1966-2004 given 1956-1965 }
  gapToBridge: { use: bias, errorFrom: { estimator: Bridge }, title: Gap to Bridge }

published:
  - table: Table 6
    repetitions: 1
    measure: mean
    at: { period: 1956-2004 }
    figures:
      - along: { estimator: [Geweke, SWZ, Laplace] }
        values: [-1166.8, -1166.1, -1167.1]
      - along: { estimator: [HM, C-HM, Unif, C-Unif, C-Geweke] }
        values: [-1085.9, -1168.7, -1149.5, -1167.8, -1166.8]
        notComparable: &unstated These turn on the length of the chain or the proposal for W(A), and the paper gives neither.
  - table: Table 6
    repetitions: 1
    measure: givenTraining
    at: { period: 1956-2004 }
    figures:
      - along: { estimator: [Geweke, SWZ, Laplace] }
        values: [-914.9, -915.1, -913.7]
      - along: { estimator: [HM, C-HM, Unif, C-Unif, C-Geweke] }
        values: [-875.7, -917.6, -909.0, -914.1, -914.9]
        notComparable: *unstated
  - table: Table 6
    repetitions: 1
    measure: mean
    at: { period: 1956-1965 }
    figures:
      - along: { estimator: [Geweke, SWZ, Laplace] }
        values: [-251.9, -251.1, -253.4]
      - along: { estimator: [HM, C-HM, Unif, C-Unif, C-Geweke] }
        values: [-210.2, -251.1, -240.5, -253.6, -251.9]
        notComparable: *unstated
  - table: Table 6
    repetitions: 1
    measure: mean
    at: { period: 1966-2004 }
    figures:
      - along: { estimator: [Geweke, SWZ, Laplace] }
        values:
          - -922.2
          - -921.6
          - value: -923.0
            explanation: >-
              An independent implementation gets -922.44 with a fresh Hessian, and -923.05 only with the one that is
              stored in the replication files of Smets and Wouters.
      - along: { estimator: [HM, C-HM, Unif, C-Unif, C-Geweke] }
        values: [-847.2, -920.9, -903.3, -921.2, -922.2]
        notComparable: *unstated

claims:
  - says: Given the training sample, Laplace's value is within 0.1 of -913.7.
    estimator: Laplace
    measure: givenTraining
    at: &whole { period: 1956-2004 }
    equals: -913.7
    tolerance: 0.1
    paperSettingsOnly: true
  - says: The corrected estimators and SWZ lie within 4 of -914.
    estimator: [C-HM, C-Unif, C-Geweke, SWZ]
    measure: givenTraining
    at: *whole
    equals: -914
    tolerance: 4
    paperSettingsOnly: true
  - says: The harmonic mean is over 30 higher.
    estimator: HM
    measure: givenTraining
    at: *whole
    above: -884
    paperSettingsOnly: true

tables:
  - title: The error that each estimator reports, beside its distance from bridge sampling
    measure: [mean, reportedError, gapToBridge]
    rows: [period, estimator]
    columns: measure
  - { title: "Table 6: log Z", measure: mean, rows: period, columns: estimator }
  - {
      title: "Table 6: given the training sample",
      measure: givenTraining,
      at: *whole,
      rows: period,
      columns: estimator,
    }
