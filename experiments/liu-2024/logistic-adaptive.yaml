title: imcv while the proposal adapts, on logistic regressions
description: >-
  Table 6. The proposal of logistic-frozen goes on adapting after every batch of the chain, for 20 batches of 50 steps or
  200 of 500.
citation: Liu, Dellaportas and Titsias (2024), Variance reduction for the independent Metropolis sampler, preprint
notes:
  - >-
    The paper states neither the rate nor the burn-in. The authors' later code starts from the fitted proposal, drops 20
    batches and uses a rate of 0.00001, so the proposal hardly moves. This does the same; its rate is in units of the
    proposal's conditional deviations, which are near 0.1.
  - Equation 26 is used with the sign of equation 12; see gaussian-adaptive.
  - The authors have since replaced their rows for Pima and Heart.
  - Ranges that do not overlap are inconclusive where their facing ends are within error, so read them beside the VRF of the odds.
repetitions: 50

sweep:
  data:
    ripley: { file: ripley-synth-train.csv, response: class, standardise: false }
    pima: { file: pima-532.csv, response: type, standardise: true }
    heart: { file: statlog-heart.csv, response: disease, standardise: true }
    german: { file: german-credit-numeric.csv, response: bad, standardise: true }
  batches:
    20 of 50: { size: 50, warmUp: 1000, draws: 1000 }
    200 of 500: { size: 500, warmUp: 10000, draws: 100000 }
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
estimators:
  - use: im
    label: im
    <<: &chain
      proposal: { use: stl, start: { use: fixed }, updates: 3000, batch: 50, rate: 0.02 }
      adaptation: { use: stl, batch: $batches.size, rate: 0.0001 }
      warmUp: $batches.warmUp
      draws: $batches.draws
      quantities: *quantities
  - { use: imcv-adaptive, label: imcv-adaptive, <<: *chain }
versus: im

profiles:
  quick:
    repetitions: 20
    sweep.data.heart: null
    sweep.data.german: null
    sweep.batches.200 of 500: null
    target.reference.estimators.0.draws: 2000

measures:
  vrfRange: { use: vrf, quantity: mean, overCoordinates: range, title: VRF over coordinates }
  medianVrf: { use: vrf, quantity: mean, overCoordinates: median, title: Median VRF }
  oddsVrf: { use: vrf, quantity: odds, title: VRF of the odds }
  acceptance: { quantity: sampler.acceptance, title: Acceptance }

published:
  - table: Table 6
    repetitions: 50
    estimator: imcv-adaptive
    along: { data: [ripley, pima, heart, german] }
    figures:
      - at: { batches: 20 of 50 }
        measure: vrfRange
        values: [{ range: [42.4, 50.5] }, { range: [5.1, 14.3] }, { range: [6.5, 18.5] }, { range: [3.2, 7.2] }]
      - at: { batches: 20 of 50 }
        measure: oddsVrf
        values: [43.6, 10.9, 12.2, 5.5]
        note: >-
          At 50 repetitions ours are 54 ± 16 for Pima and 4.1 ± 0.9 for Heart. Ten times as many give 23.5 ± 2.3, which
          agrees, and 4.6 ± 0.4, which does not. The authors have since replaced both rows.
      - at: { batches: 200 of 500 }
        measure: vrfRange
        values: [{ range: [41.4, 57.2] }, { range: [9.7, 17.4] }, { range: [12.5, 22.1] }, { range: [8.1, 11.5] }]
      - at: { batches: 200 of 500 }
        measure: oddsVrf
        values: [52.5, 16.4, 17.4, 8.2]
        note: >-
          Ours for Heart is 3.5 ± 0.6. The proposal hardly moves, so this is close to the VRF of table 5, where a
          separate implementation gives 4.5. The authors have since replaced the row.

claims:
  - says: imcv reduces the variance while the proposal adapts.
    estimator: imcv-adaptive
    measure: medianVrf
    above: 1
  - says: Adapting leaves no bias that can be seen.
    estimator: imcv-adaptive
    measure: bias
    quantity: *quantities
    equals: 0

tables:
  - title: "Table 6: the least and greatest VRF over the coordinates"
    estimator: imcv-adaptive
    measure: vrfRange
    quantity: *quantities
    rows: data
    columns: [batches, quantity]
  - { title: Acceptance, estimator: im, measure: acceptance, rows: data, columns: batches }
