title: Geometric bridges on a regression of inflation with stochastic volatility and Student noise
description: >-
  Table 1, panel C. The change in US inflation is regressed on 21 series of the quarter before. With the log variances of
  219 quarters there are 245 parameters. The truth is a reference value, by bridge sampling with a fit to other chains.
  All five estimators share 10,000 Gibbs draws and as many from a proposal. The paper fits it to those same draws; the
  other cell fits it to another chain.
citation: He (2024), A mixture estimator of marginal likelihood, working paper
notes:
  - Importance sampling and Gelfand-Dey, which is not truncated here, are the geometric bridge at the exponents 1 and 0.
  - The text gives a ridge of 1e-10. The author's programs add it to the covariance of the means, which is 1e-6 on that of the terms.
  - The text counts the rows of the data before lagging them.
  - The paper's one run is judged by our spread between runs, since its own standard errors are what is in question.
repetitions: 20

sweep:
  fit:
    same: { split: false }
    other: { split: another-chain }
target:
  use: stochastic-volatility
  noise: student
  data:
    file: us-inflation-predictors.csv
    response: inflation_change
    predictors:
      [
        inflation_change,
        gdp,
        investment,
        expenditure,
        imports,
        potential_gdp,
        employees,
        unemployment,
        wage,
        house_starts,
        house_supply,
        public_debt,
        consumer_debt,
        mortgage,
        energy_price,
        producer_price,
        short_rate,
        term_spread,
        sp500,
        m1,
        m2,
      ]
    lag: 1
  truth: { logZ: { value: -127.22, stdError: 0.03 } }
  standIn:
    data: { simulate: { rows: 100, columns: 5, coefficients: 0.1 } }
    reference:
      sampler: { use: gibbs, draws: 4000, chains: 1 }
      estimators: [{ use: bridge, proposal: { use: state-regression } }]
      repetitions: 5
sampler: { use: gibbs, draws: 10000, warmUp: 2000, chains: 1 }
estimators:
  - {
      use: geometric-mixture,
      label: Mixture,
      proposal: &proposal { use: state-regression, split: $fit.split },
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
  quick: { repetitions: 2, sampler.draws: 2000, sampler.warmUp: 300 }

measures:
  exponent: { quantity: exponent, title: Best exponent }
  medianReported: { use: reportedError, overRepetitions: median, title: Median reported error }
  gridChange: { use: meanAbsoluteError, errorFrom: { estimator: Mixture }, title: Change from 51 exponents }

published:
  - table: Table 1C
    repetitions: 1
    at: *same
    along: { measure: [mean, reportedError] }
    figures:
      - { estimator: Mixture, values: [-127.89, 0.037] }
      - estimator: Bridge
        values:
          - -127.52
          - value: 0.045
            explanation: >-
              This error allows for autocorrelation, and our sampler mixes faster than the paper's. A separate
              implementation of the bridge reports 0.0401 ± 0.0003 on three of our chains, as we do, and 0.0453 ± 0.0005
              on eight from the sampler that section 3.3 describes. Over the 11 lags that it counts, the bridge's terms
              have an autocorrelation time of 2.5 on ours and 3.9 on those.
      - { estimator: Minimum variance, values: [-127.61, 0.049] }
      - { estimator: Importance, values: [-128.12, 0.166] }
      - { estimator: Gelfand-Dey, values: [-126.96, 0.111] }
  - table: Table 1C
    repetitions: 1
    at: *same
    figures:
      - { estimator: Minimum variance, measure: exponent, value: 0.50 }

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
  - says: The mixture is more accurate than the optimal bridge.
    estimator: Mixture
    measure: rmse
    below: { estimator: Bridge }
    expect: refuted
    paperSettingsOnly: true

tables:
  - title: "Table 1C: the reported error beside the true one"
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
