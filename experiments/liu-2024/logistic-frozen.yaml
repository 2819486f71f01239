title: Four ways to reduce the variance of independent Metropolis, on logistic regressions
description: >-
  Table 5. A normal proposal is fitted to each posterior by sticking the landing, and then frozen. One chain of 5000 steps
  gives the first two moments of the coefficients, and the odds at the average predictors.
citation: Liu, Dellaportas and Titsias (2024), Variance reduction for the independent Metropolis sampler, preprint
notes:
  - The paper states no rate or number of updates. Here the rate decays to 0, so the proposal is close to the best normal.
  - Algorithm 4 leaves the proposal's score out of the gradient of the mean. Including it changes only the noise.
  - The paper does not say which predictors it standardises. Ripley's figures are reached with raw ones.
  - >-
    The authors have since replaced two rows. They now give acceptance 0.95 for Pima, and for Heart acceptance 0.85, VRFs of
    2.1 to 6.8, and 4.9 for the odds.
  - The printed ranges of imcv for Heart lie wholly above ours. They are inconclusive because the facing ends are within error.
repetitions: 50

sweep:
  data:
    ripley: { file: ripley-synth-train.csv, response: class, standardise: false }
    pima: { file: pima-532.csv, response: type, standardise: true }
    heart: { file: statlog-heart.csv, response: disease, standardise: true }
    german: { file: german-credit-numeric.csv, response: bad, standardise: true }
target:
  use: logistic-regression
  data: { file: $data.file, response: $data.response }
  standardise: $data.standardise
  standIn: { data: { simulate: { rows: 1000, columns: 24, coefficients: 0.2 } } }
  reference: # No control variate, and a proposal of its own.
    estimators:
      - use: im
        proposal: { use: laplace, degrees: 30 }
        draws: 25000
        quantities: &quantities [mean, secondMoment, odds]
    repetitions: 20
sampler: { draws: 5000 }
estimators:
  - use: im
    label: im
    <<: &chain
      proposal: { use: stl, start: { use: fixed }, updates: 3000, batch: 50, rate: 0.02 }
      quantities: *quantities
  - { use: imcv, label: imcv, <<: *chain }
  - { use: imcv-coef, label: imcv-coef, <<: *chain, coefficientLag: reversed }
  - { use: im-rao-blackwell, label: im-rao-blackwell, <<: *chain }
  - { use: im-coupled, label: im-coupled, <<: *chain, coefficients: chain, coefficientLag: reversed }
versus: im

profiles:
  quick: { repetitions: 30, sampler.draws: 1000, target.reference.estimators.0.draws: 1000 }

measures:
  vrfRange: { use: vrf, quantity: mean, overCoordinates: range, title: VRF over coordinates }
  medianVrf: { use: vrf, quantity: mean, overCoordinates: median, title: Median VRF }
  overCoupled:
    { use: vrf, quantity: mean, versus: im-coupled, overCoordinates: median, title: Median VRF over im-coupled }
  overPlain: { use: vrf, quantity: mean, versus: imcv, overCoordinates: median, title: Median VRF over imcv }
  oddsVrf: { use: vrf, quantity: odds, title: VRF of the odds }
  acceptance: { quantity: sampler.acceptance, title: Acceptance }

published:
  - table: Table 5
    repetitions: 50
    measure: vrfRange
    along: { data: [ripley, pima, heart, german] }
    figures:
      - estimator: imcv
        values: [{ range: [46.5, 65.6] }, { range: [8.4, 20.0] }, { range: [9.2, 24.7] }, { range: [4.6, 11.8] }]
      - estimator: imcv-coef
        values: [{ range: [47.6, 66.9] }, { range: [9.5, 22.1] }, { range: [11.4, 27.1] }, { range: [4.5, 11.5] }]
      - estimator: im-rao-blackwell
        values: [{ range: [1.1, 1.2] }, { range: [1.0, 1.4] }, { range: [1.0, 1.4] }, { range: [0.9, 1.6] }]
      - estimator: im-coupled
        values: [{ range: [9.6, 13.7] }, { range: [3.5, 7.1] }, { range: [2.5, 6.3] }, { range: [1.9, 4.1] }]
      - estimator: imcv
        quantity: secondMoment
        values: [{ range: [39.7, 54.0] }, { range: [6.3, 16.0] }, { range: [10.0, 20.0] }, { range: [3.4, 10.1] }]
      - estimator: imcv
        measure: oddsVrf
        values: [71.4, 14.1, 15.8, 6.3]
        note: &heart >-
          For Heart, ten times the repetitions give 3.3 ± 0.5 for imcv and 3.4 ± 0.5 for imcv-coef. For imcv a separate
          implementation gives 4.5, and the authors have since replaced their figure with 4.9.
      - { estimator: imcv-coef, measure: oddsVrf, values: [74.4, 15.0, 19.4, 6.5], note: *heart }
      - { estimator: im-coupled, measure: oddsVrf, values: [12.1, 3.2, 2.89, 2.6] }
      - estimator: im
        measure: acceptance
        values: [0.97, 0.89, 0.89, 0.81]
        note: >-
          A separate implementation with a converged proposal gives 0.970, 0.942, 0.850 and 0.884, within about 0.001 of
          ours. The authors have since replaced Pima's figure with 0.95 and Heart's with 0.85, but not German's.

claims:
  - { says: imcv beats coupling., estimator: imcv, measure: overCoupled, above: 1 }
  - says: Coupling beats Rao-Blackwellisation.
    estimator: im-coupled
    measure: medianVrf
    above: { estimator: im-rao-blackwell }
  - says: Rao-Blackwellisation gains next to nothing.
    estimator: im-rao-blackwell
    measure: medianVrf
    above: 0.8
    below: 1.8
  - says: imcv is an order of magnitude better than coupling (section 2.2.2).
    estimator: imcv
    measure: overCoupled
    above: 10
    expect: refuted
  - says: With a frozen proposal, the coefficients change the VRF by under 15%.
    estimator: imcv-coef
    measure: overPlain
    equals: 1
    tolerance: 0.15
  - { says: imcv is unbiased., estimator: imcv, measure: bias, quantity: *quantities, equals: 0 }

tables:
  - title: "Table 5: the least and greatest VRF over the coordinates"
    estimator: [imcv, imcv-coef, im-rao-blackwell, im-coupled]
    measure: vrfRange
    quantity: *quantities
    rows: [data, quantity]
    columns: estimator
  - { title: "Table 5: acceptance", estimator: im, measure: acceptance, rows: data }

plots:
  - title: The median VRF of the posterior mean
    estimator: [imcv, imcv-coef, im-rao-blackwell, im-coupled]
    measure: medianVrf
    x: data
    logY: true
