title: Geometric bridges on a probit model of US recessions
description: >-
  Table 1, panel A. Eleven series predict a recession four quarters ahead, over 268 quarters. The truth is from importance
  sampling with a Student proposal.
  All five estimators share 10,000 Gibbs draws and as many from a proposal. The paper fits it to those same draws; the
  other cell fits it to another chain.
citation: He (2024), A mixture estimator of marginal likelihood, working paper
notes:
  - Importance sampling and Gelfand-Dey, which is not truncated here, are the geometric bridge at the exponents 1 and 0.
  - The text gives a ridge of 1e-10. The author's programs add it to the covariance of the means, which is 1e-6 on that of the terms.
  - The text counts the rows of the data before lagging them.
  - The paper's one run is judged by our spread between runs, since its own standard errors are what is in question.
repetitions: 50

sweep:
  fit:
    same: { split: false }
    other: { split: another-chain }
target:
  use: probit-regression
  data:
    file: us-recession-predictors.csv
    response: recession
    predictors:
      [short_rate, long_rate, term_spread, long_spread, inflation, expenditure, debt, mortgage, sp500, aaa, baa]
    lag: 4
  prior: { sd: 10 }
  reference:
    estimators: [{ use: importance, proposal: { use: laplace, degrees: 8, inflation: 1.1 }, draws: 20000 }]
    repetitions: 20
  standIn: { data: { simulate: { rows: 268, columns: 11, coefficients: 0.3 } } }
sampler: { use: gibbs, draws: 10000, warmUp: 2000, chains: 1 }
estimators:
  - {
      use: geometric-mixture,
      label: Mixture,
      proposal: &proposal { use: fitted, split: $fit.split },
      shareDraws: true,
      autocorrelation: newey-west,
    }
  - {
      use: bridge,
      label: Bridge,
      proposal: *proposal,
      shareDraws: true,
      autocorrelation: newey-west,
      countAs: first-lag,
      iterations: 10,
    }
  - {
      use: geometric-bridge-min-variance,
      label: Minimum variance,
      proposal: *proposal,
      shareDraws: true,
      autocorrelation: newey-west,
    }
  - { use: geometric-bridge, label: Importance, exponent: 1, proposal: *proposal, shareDraws: true }
  - {
      use: geometric-bridge,
      label: Gelfand-Dey,
      exponent: 0,
      proposal: *proposal,
      shareDraws: true,
      autocorrelation: newey-west,
    }
  - {
      use: geometric-mixture,
      label: Mixture of 41,
      exponents: 41,
      proposal: *proposal,
      shareDraws: true,
      when: &same { fit: same },
    }
  - { use: geometric-mixture, label: Mixture of 61, exponents: 61, proposal: *proposal, shareDraws: true, when: *same }
versus: Bridge

profiles:
  quick: { repetitions: 5, sampler.draws: 3000, sampler.warmUp: 500, target.reference.repetitions: 5 }

measures:
  exponent: { quantity: exponent, title: Best exponent }
  medianReported: { use: reportedError, overRepetitions: median, title: Median reported error }
  gridChange: { use: meanAbsoluteError, errorFrom: { estimator: Mixture }, title: Change from 51 exponents }

published:
  - table: Table 1A
    repetitions: 1
    at: *same
    along: { measure: [mean, reportedError] }
    figures:
      - { estimator: Mixture, values: [-128.95, 0.00253] }
      - { estimator: Bridge, values: [-128.95, 0.00254] }
      - { estimator: Minimum variance, values: [-128.95, 0.00267] }
      - { estimator: Importance, values: [-128.94, 0.00392] }
      - { estimator: Gelfand-Dey, values: [-128.97, 0.00476] }
  - table: Table 1A
    repetitions: 1
    at: *same
    figures:
      - { estimator: Minimum variance, measure: exponent, value: 0.64 }

claims:
  - says: The mixture and the bridge report smaller errors than any one geometric bridge.
    estimator: [Mixture, Bridge]
    measure: reportedError
    at: *same
    below: { estimator: [Minimum variance, Importance, Gelfand-Dey] }
    paperSettingsOnly: true
  - says: The least reported error falls at an exponent between 0.35 and 0.8.
    estimator: Minimum variance
    measure: exponent
    at: *same
    above: 0.35
    below: 0.8
    paperSettingsOnly: true
  - says: Grids of 41 and 61 exponents move the mixture by less than its reported error.
    estimator: [Mixture of 41, Mixture of 61]
    measure: gridChange
    below: { estimator: Mixture, measure: reportedError }
    paperSettingsOnly: true
  - says: Fitted to the draws that it averages, the bridge is too low.
    estimator: Bridge
    measure: bias
    at: *same
    below: 0
  - says: Fitted to another chain, it is not.
    estimator: Bridge
    measure: bias
    at: { fit: other }
    equals: 0
    paperSettingsOnly: true
  - says: Gelfand-Dey is below importance sampling, by under 0.04.
    estimator: Gelfand-Dey
    measure: mean
    at: *same
    below: { estimator: Importance }
    above: { estimator: Importance, plus: -0.04 }
    paperSettingsOnly: true
  - says: The mixture's spread is the bridge's, to within a fifth.
    estimator: Mixture
    measure: standardDeviation
    equals: { estimator: Bridge }
    relativeTolerance: 0.2
    paperSettingsOnly: true

tables:
  - title: "Table 1A: the reported error beside the true one"
    estimator: [Mixture, Bridge, Minimum variance, Importance, Gelfand-Dey]
    measure: [mean, medianReported, standardDeviation, bias, rmse]
    rows: [fit, estimator]
    columns: measure

plots:
  - title: "Figure 1: the geometric bridge in one run, with its reported 95% interval"
    estimator: Minimum variance
    at: *same
    table: exponents
    repetition: 1
    vegaLite:
      transform:
        - { calculate: datum.logZ - 1.96 * datum.stdError, as: low }
        - { calculate: datum.logZ + 1.96 * datum.stdError, as: high }
      encoding: { x: { field: exponent, type: quantitative, title: Exponent } }
      layer:
        - mark: { type: area, opacity: 0.25 }
          encoding: { y: { field: low, type: quantitative, title: log Z, scale: { zero: false } }, y2: { field: high } }
        - mark: line
          encoding: { y: { field: logZ, type: quantitative } }
