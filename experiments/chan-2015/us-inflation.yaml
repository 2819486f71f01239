title: Gelfand-Dey on a trend model of US inflation
description: >-
  Table 1. Quarterly inflation from 1948 to 2013 is a random walk plus noise. The evidence has a closed form, for each ratio g of the
  trend's variance to the noise's. Gelfand-Dey runs on 50,000 exact draws, with the trend integrated out (observed data)
  or kept (complete data).
citation: Chan and Grant (2015), Pitfalls of estimating the marginal likelihood using the modified harmonic mean, Economics Letters 131
notes:
  - >-
    The variance of the first trend value is not stated. At 100 times the noise variance, our exact row runs parallel to the
    printed one.
  - The printed estimates are means of ten batch estimates, not the single mean of equation 3. Both are run here.
  - The truncation is not stated, and 95% is used. Its cut-off is the 1 - α quantile, though the text calls it the α one.
  - Two steps of the appendix print the prior scale where the posterior one is meant. Equation 9 is right.
repetitions: 10

sweep:
  ratio: &ratios [0.8, 0.9, 1, 1.1, 1.2, 1.3]
  states: [integrated, sampled]
target:
  use: unobserved-components
  data: { file: us-cpi-inflation.csv, response: inflation }
  ratio: $ratio
  states: $states
sampler: { use: exact, draws: 50000 }
estimators:
  - {
      use: gelfand-dey,
      label: Observed data,
      mass: 0.95,
      split: false,
      coordinates: original,
      batches: 10,
      when: &integrated { states: integrated },
    }
  - {
      use: gelfand-dey-complete,
      label: Complete data,
      mass: 0.95,
      split: false,
      coordinates: original,
      batches: 10,
      when: &sampled { states: sampled },
    }
  - {
      use: gelfand-dey-complete,
      label: Complete data pooled,
      mass: 0.95,
      split: false,
      coordinates: original,
      when: *sampled,
    }

profiles:
  quick: { repetitions: 5 }

comparisons:
  - { along: ratio, models: *ratios }

measures:
  errorOverReported: { use: meanAbsoluteError, dividedBy: reportedError, title: True error over reported error }

published:
  - table: Table 1
    repetitions: 1
    along: { ratio: *ratios }
    measure: mean
    notComparable: >-
      The paper's vintage of the series is not given. On ours every log Z is about 0.46 lower, so the errors are compared instead.
    figures:
      - { measure: truth, at: *integrated, values: [-592.141, -591.994, -591.936, -591.940, -591.990, -592.073] }
      - {
          estimator: Observed data,
          at: *integrated,
          values:
            [
              { value: -592.140, standardError: 0.001 },
              { value: -591.995, standardError: 0.001 },
              { value: -591.935, standardError: 0.001 },
              { value: -591.941, standardError: 0.001 },
              { value: -591.991, standardError: 0.001 },
              { value: -592.070, standardError: 0.001 },
            ],
        }
      - {
          estimator: Complete data,
          at: *sampled,
          values:
            [
              { value: -503.28, standardError: 1.09 },
              { value: -498.89, standardError: 0.97 },
              { value: -494.62, standardError: 1.32 },
              { value: -487.91, standardError: 0.92 },
              { value: -485.08, standardError: 0.77 },
              { value: -481.52, standardError: 1.03 },
            ],
        }
  - table: Table 1, less its exact row
    repetitions: 1
    along: { ratio: *ratios }
    measure: bias
    figures:
      - {
          estimator: Observed data,
          at: *integrated,
          values:
            [
              { value: 0.001, standardError: 0.001 },
              { value: -0.001, standardError: 0.001 },
              { value: 0.001, standardError: 0.001 },
              { value: -0.001, standardError: 0.001 },
              { value: -0.001, standardError: 0.001 },
              { value: 0.003, standardError: 0.001 },
            ],
        }
      - {
          estimator: Complete data,
          at: *sampled,
          values:
            [
              { value: 88.861, standardError: 1.09 },
              { value: 93.104, standardError: 0.97 },
              { value: 97.316, standardError: 1.32 },
              { value: 104.030, standardError: 0.92 },
              { value: 106.910, standardError: 0.77 },
              { value: 110.553, standardError: 1.03 },
            ],
        }
  - table: Table 1, numerical standard errors
    repetitions: 1
    along: { ratio: *ratios }
    measure: reportedError
    figures:
      - { estimator: Observed data, at: *integrated, values: [0.001, 0.001, 0.001, 0.001, 0.001, 0.001] }
      - { estimator: Complete data, at: *sampled, values: [1.09, 0.97, 1.32, 0.92, 0.77, 1.03] }

claims:
  - says: On the observed data, the error is under 0.005 at every g.
    estimator: Observed data
    measure: meanAbsoluteError
    below: 0.005
  - says: On the complete data, the estimate is over 80 too high at every g.
    estimator: Complete data
    measure: bias
    above: 80
    paperSettingsOnly: true
  - says: That error is over 20 times the reported one.
    estimator: Complete data
    measure: errorOverReported
    above: 20
    paperSettingsOnly: true
  - says: The observed-data estimate picks the best model, g = 1.
    estimator: Observed data
    measure: selectionRate
    at: { ratio: 1 }
    above: 0.5
    paperSettingsOnly: true
  - says: The complete-data estimate picks another.
    estimator: Complete data
    measure: selectionRate
    at: { ratio: 1 }
    below: 0.5
    paperSettingsOnly: true
  - says: It rises with g, whatever the evidence does.
    estimator: Complete data
    measure: mean
    increasesAlong: ratio
    paperSettingsOnly: true

tables:
  - title: "Table 1: the reported error beside the true one"
    measure: [truth, mean, reportedError, rmse]
    rows: [ratio, states, estimator]
    columns: measure

plots:
  - {
      title: True error against g,
      measure: rmse,
      x: ratio,
      at: *sampled,
      logY: true,
      curves: [{ label: Reported, estimator: Complete data, measure: reportedError }],
    }
