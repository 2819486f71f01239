title: Gelfand-Dey on a trend model of UK inflation
description: >-
  Table 2. Quarterly inflation from 1960 to 2013 is a random walk plus noise. The evidence has a closed form, for each ratio g of the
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
  ratio: &ratios [0.05, 0.1, 0.15, 0.2, 0.25, 0.3]
  states: [integrated, sampled]
target:
  use: unobserved-components
  data: { file: uk-cpi-inflation.csv, response: inflation }
  ratio: $ratio
  states: $states
  standIn: { data: { simulate: { rows: 215, variance: 14, ratio: 0.15 } } }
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
  quick: { repetitions: 5, sampler.draws: 10000 }

comparisons:
  - { along: ratio, models: *ratios }

measures:
  errorOverReported: { use: meanAbsoluteError, dividedBy: reportedError, title: True error over reported error }

published:
  - table: Table 2
    repetitions: 1
    along: { ratio: *ratios }
    measure: mean
    notComparable: >-
      The paper's series starts in 1955, and the one at hand in 1960.
    figures:
      - { measure: truth, at: *integrated, values: [-673.362, -672.055, -672.515, -673.432, -674.489, -675.575] }
      - {
          estimator: Observed data,
          at: *integrated,
          values:
            [
              { value: -673.361, standardError: 0.001 },
              { value: -672.055, standardError: 0.001 },
              { value: -672.514, standardError: 0.001 },
              { value: -673.432, standardError: 0.001 },
              { value: -674.490, standardError: 0.001 },
              { value: -675.575, standardError: 0.001 },
            ],
        }
      - {
          estimator: Complete data,
          at: *sampled,
          values:
            [
              { value: -653.74, standardError: 0.58 },
              { value: -647.37, standardError: 0.76 },
              { value: -644.00, standardError: 0.67 },
              { value: -640.35, standardError: 0.68 },
              { value: -638.75, standardError: 0.87 },
              { value: -636.24, standardError: 0.67 },
            ],
        }

claims:
  - says: On the observed data, the error is under 0.005 at every g.
    estimator: Observed data
    measure: meanAbsoluteError
    below: 0.005
  - says: On the complete data, the estimate is over 15 too high at every g.
    estimator: Complete data
    measure: bias
    above: 15
    paperSettingsOnly: true
  - says: That error is over 20 times the reported one.
    estimator: Complete data
    measure: errorOverReported
    above: 20
    paperSettingsOnly: true
  - says: The observed-data estimate picks the best model, g = 0.15.
    estimator: Observed data
    measure: selectionRate
    at: { ratio: 0.15 }
    above: 0.5
    paperSettingsOnly: true
  - says: The complete-data estimate picks another.
    estimator: Complete data
    measure: selectionRate
    at: { ratio: 0.15 }
    below: 0.5
    paperSettingsOnly: true
  - says: It rises with g, whatever the evidence does.
    estimator: Complete data
    measure: mean
    increasesAlong: ratio
    paperSettingsOnly: true

tables:
  - title: "Table 2: the reported error beside the true one"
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
