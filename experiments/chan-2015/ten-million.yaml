title: Two hundred times the draws do not mend the complete-data estimate
description: >-
  The last rows of tables 1 and 2. Ten million draws of the whole trend would fill 21 GB, so they are streamed. A model is
  named by its country and its ratio g.
citation: Chan and Grant (2015), Pitfalls of estimating the marginal likelihood using the modified harmonic mean, Economics Letters 131
repetitions: 5

sweep:
  model:
    US 0.8: { file: us-cpi-inflation.csv, ratio: 0.8 }
    US 0.9: { file: us-cpi-inflation.csv, ratio: 0.9 }
    US 1: { file: us-cpi-inflation.csv, ratio: 1 }
    US 1.1: { file: us-cpi-inflation.csv, ratio: 1.1 }
    US 1.2: { file: us-cpi-inflation.csv, ratio: 1.2 }
    US 1.3: { file: us-cpi-inflation.csv, ratio: 1.3 }
    UK 0.05: { file: uk-cpi-inflation.csv, ratio: 0.05 }
    UK 0.1: { file: uk-cpi-inflation.csv, ratio: 0.1 }
    UK 0.15: { file: uk-cpi-inflation.csv, ratio: 0.15 }
    UK 0.2: { file: uk-cpi-inflation.csv, ratio: 0.2 }
    UK 0.25: { file: uk-cpi-inflation.csv, ratio: 0.25 }
    UK 0.3: { file: uk-cpi-inflation.csv, ratio: 0.3 }
  draws: [50000, 10000000]
target:
  use: unobserved-components
  data: { file: $model.file, response: inflation }
  ratio: $model.ratio
  states: sampled
  standIn: { data: { simulate: { rows: 215, variance: 14, ratio: 0.15 } } }
sampler: { use: exact, draws: $draws }
estimators:
  - { use: gelfand-dey-complete, label: Complete data, mass: 0.95, split: false, coordinates: original, batches: 10 }

profiles:
  quick: { sweep.draws: [200, 5000] }

published:
  - table: Table 1
    repetitions: 1
    estimator: Complete data
    at: &long { draws: 10000000 }
    along: { model: &us [US 0.8, US 0.9, US 1, US 1.1, US 1.2, US 1.3] }
    figures:
      - measure: mean
        values:
          [
            { value: -510.64, standardError: 0.49 },
            { value: -506.51, standardError: 0.50 },
            { value: -502.70, standardError: 0.95 },
            { value: -498.19, standardError: 1.18 },
            { value: -493.53, standardError: 0.44 },
            { value: -489.79, standardError: 0.91 },
          ]
        notComparable: >-
          The paper's vintage of the series is not given. On ours every log Z is about 0.46 lower, so the errors are compared instead.
      - {
          measure: bias,
          values:
            [
              { value: 81.501, standardError: 0.49 },
              { value: 85.484, standardError: 0.50 },
              { value: 89.236, standardError: 0.95 },
              { value: 93.750, standardError: 1.18 },
              { value: 98.460, standardError: 0.44 },
              { value: 102.283, standardError: 0.91 },
            ],
          note: The printed estimate less the printed exact value.,
        }
      - { measure: reportedError, values: [0.49, 0.50, 0.95, 1.18, 0.44, 0.91] }
  - table: Table 2
    repetitions: 1
    estimator: Complete data
    at: *long
    along: { model: [UK 0.05, UK 0.1, UK 0.15, UK 0.2, UK 0.25, UK 0.3] }
    notComparable: The paper's series starts in 1955, and the one at hand in 1960.
    figures:
      - {
          measure: mean,
          values:
            [
              { value: -656.28, standardError: 0.36 },
              { value: -650.60, standardError: 0.45 },
              { value: -647.44, standardError: 0.47 },
              { value: -645.00, standardError: 0.36 },
              { value: -642.84, standardError: 0.49 },
              { value: -640.32, standardError: 0.29 },
            ],
        }

claims:
  - says: On the US data, over 85% of the error remains.
    estimator: Complete data
    measure: bias
    at: { draws: 10000000, model: *us }
    above: { at: { draws: 50000 }, times: 0.85 }
  - says: The reported error falls by under 5, where it should fall by 14.
    estimator: Complete data
    measure: reportedError
    at: { draws: 10000000, model: *us }
    above: { at: { draws: 50000 }, times: 0.2 }

tables:
  - title: The reported error beside the true one
    measure: [reportedError, rmse]
    rows: model
    columns: [draws, measure]
