title: How the fit of the proposal sets the figures of Table 2
description: >-
  Not in the paper. The experiment of Table 2 is repeated at d = 10, and once at d = 100, with other settings of the optimiser,
  which the paper leaves unstated. A VRF on this target can be anything from 1 to the limit of rounding,
  so it must be read beside the acceptance.
citation: Liu, Dellaportas and Titsias (2024), Variance reduction for the independent Metropolis sampler, preprint
repetitions: 50

sweep:
  fit:
    printed start:
      dimension: 10
      proposal:
        <<: &adam { use: dsvi, start: { use: fixed, mean: 1 }, updates: 5000, batch: 100, rate: 0.001, cosine: false }
        updates: 1000
        batch: 50
        start:
          use: fixed
          mean: 1
          covariance: # L Lᵀ, for a lower triangle of ones
            - [1, 1, 1, 1, 1, 1, 1, 1, 1, 1]
            - [1, 2, 2, 2, 2, 2, 2, 2, 2, 2]
            - [1, 2, 3, 3, 3, 3, 3, 3, 3, 3]
            - [1, 2, 3, 4, 4, 4, 4, 4, 4, 4]
            - [1, 2, 3, 4, 5, 5, 5, 5, 5, 5]
            - [1, 2, 3, 4, 5, 6, 6, 6, 6, 6]
            - [1, 2, 3, 4, 5, 6, 7, 7, 7, 7]
            - [1, 2, 3, 4, 5, 6, 7, 8, 8, 8]
            - [1, 2, 3, 4, 5, 6, 7, 8, 9, 9]
            - [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]
    stl: { dimension: 10, proposal: { <<: *adam, use: stl } }
    as in Table 2: { dimension: 10, proposal: *adam }
    double rate: { dimension: 10, proposal: { <<: *adam, rate: 0.002 } }
    half rate at 100: { dimension: 100, proposal: { <<: *adam, rate: 0.0005, updates: 10000 } }
target: { use: gaussian, dimension: $fit.dimension }
sampler: { draws: 5000 }
estimators:
  - { use: im, label: im, proposal: $fit.proposal }
  - { use: imcv, label: imcv, proposal: $fit.proposal }
  - { use: imcv-coef, label: imcv-coef, proposal: $fit.proposal, coefficientLag: reversed }
versus: im

profiles:
  quick:
    repetitions: 20
    sweep.fit.half rate at 100: null

measures:
  medianVrf: { use: vrf, overCoordinates: median, title: Median VRF }
  acceptance: { quantity: sampler.acceptance, title: Acceptance }
  c1: { quantity: mean.c1 }
  c2: { quantity: mean.c2 }

claims:
  - says: From the printed start, 1000 updates leave a VRF far below the printed 124.7.
    estimator: imcv
    measure: medianVrf
    at: { fit: printed start }
    below: 12
  - says: Under stl, whose gradient has no noise at the optimum, the VRF passes a million.
    estimator: imcv
    measure: medianVrf
    at: { fit: stl }
    above: 1e6
  - says: Doubling the rate lowers the acceptance.
    estimator: im
    measure: acceptance
    at: { fit: double rate }
    below: { at: { fit: as in Table 2 } }
  - says: At d = 100, halving the rate carries the acceptance past the printed 0.76.
    estimator: im
    measure: acceptance
    at: { fit: half rate at 100 }
    above: 0.76
  - says: It carries c1 past the printed 1.231 too.
    estimator: imcv-coef
    measure: c1
    at: { fit: half rate at 100 }
    below: 1.231

tables:
  - { title: The VRF of imcv, estimator: imcv, measure: [acceptance, medianVrf], rows: fit, columns: measure }
  - { title: The mean coefficients, estimator: imcv-coef, measure: [c1, c2], rows: fit, columns: measure }
