title: The evidence of vector autoregressions of the Smets-Wouters data
description: >-
  Table 5, in closed form: 1966-2004 given 1956-1965, with up to five lags. Sims-Zha has dummy observations on the series
  in levels, Growth has the same dummies on the growth rates, and Training has none. Two estimators are run on exact
  draws of the 84 to 280 parameters, which the paper does not do.
citation: Oishi (2026), On simulation pseudo-bias and truncation in the modified harmonic mean estimator, working paper
notes:
  - With five lags, the 40 quarters of training alone do not make the prior proper. The paper leaves that entry out too.
repetitions: 5

sweep:
  model:
    Sims-Zha 1: { order: 1, cumulate: true, dummies: {} }
    Sims-Zha 2: { order: 2, cumulate: true, dummies: {} }
    Sims-Zha 3: { order: 3, cumulate: true, dummies: {} }
    Sims-Zha 4: { order: 4, cumulate: true, dummies: {} }
    Sims-Zha 5: { order: 5, cumulate: true, dummies: {} }
    Growth 1: { order: 1, cumulate: false, dummies: {} }
    Growth 2: { order: 2, cumulate: false, dummies: {} }
    Growth 3: { order: 3, cumulate: false, dummies: {} }
    Growth 4: { order: 4, cumulate: false, dummies: {} }
    Growth 5: { order: 5, cumulate: false, dummies: {} }
    Training 1: { order: 1, cumulate: false, dummies: false }
    Training 2: { order: 2, cumulate: false, dummies: false }
    Training 3: { order: 3, cumulate: false, dummies: false }
    Training 4: { order: 4, cumulate: false, dummies: false }
target:
  use: vector-autoregression
  data: { file: smets-wouters-us.csv }
  from: 1966Q1
  to: 2004Q4
  order: $model.order
  cumulate: $model.cumulate
  dummies: $model.dummies
  standIn: { data: { simulate: { rows: 220 } } }
sampler: { use: exact, draws: 10000 }
estimators:
  - { use: harmonic-mean, label: HM }
  - { use: gelfand-dey, label: Geweke, split: false }

profiles:
  quick: { repetitions: 1, sampler.draws: 1000 }

published:
  - table: Table 5
    measure: truth
    figures:
      - along: { model: [Sims-Zha 1, Sims-Zha 2, Sims-Zha 3, Sims-Zha 4, Sims-Zha 5] }
        values: [-940.9, -915.8, -908.7, -906.6, -907.7]
        note: >-
          Quoted from Smets and Wouters (2007). Neither paper says how the dummies are scaled. A separate calculation,
          as a product of Student forecasts, gives our five values to 0.001. Dividing the residual variances that scale
          the dummies by 39, not 40, moves them by up to 0.13, and dividing by 32 by up to 1.3.
      - along: { model: [Growth 1, Growth 2, Growth 3, Growth 4, Growth 5] }
        values: [-965.6, -914.7, -913.8, -917.9, -919.1]
        notComparable: The paper optimises the weights of its Minnesota prior, and gives neither them nor their ranges. Ours are fixed.
      - along: { model: [Training 1, Training 2, Training 3, Training 4] }
        values: [-928.0, -966.6, -1018.1, -1131.2]
        notComparable: Quoted from Smets and Wouters (2007), without the prior that the training sample starts from.

claims:
  - says: Under the Sims-Zha prior, four lags have the highest evidence.
    estimator: HM
    measure: truth
    at: { model: Sims-Zha 4 }
    above: { at: { model: [Sims-Zha 1, Sims-Zha 2, Sims-Zha 3, Sims-Zha 5] } }
    paperSettingsOnly: true

tables:
  - { title: "Table 5: log Z", estimator: HM, measure: truth, rows: model, columns: measure }
  - title: The error that each estimator reports, beside its true error
    measure: [reportedError, rmse]
    rows: model
    columns: [estimator, measure]
