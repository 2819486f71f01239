title: Four ways to reduce the variance of independent Metropolis, on a standard normal
description: >-
  Table 2. A normal proposal is fitted to N(0, I) by DSVI and then frozen. One chain of 5000 steps feeds every estimator of
  the mean, and each VRF is against the plain average of that chain.
citation: Liu, Dellaportas and Titsias (2024), Variance reduction for the independent Metropolis sampler, preprint
notes:
  - >-
    The fitted family holds the target, so these VRFs measure only the noise that Adam leaves in the proposal. The paper
    states no rate or batch size. The values here, 0.001 and 100, are those of the authors' later code.
  - The fit starts from L = I. From the printed start, a triangle of ones, it needs far more updates; see gaussian-optimiser.
  - Algorithms 3 and 4 subtract a direction that points uphill, and algorithm 3 has the diagonal of L for its reciprocal.
  - >-
    The printed coefficients do not follow equation 55, but the same formula with its lag reversed. The estimators that are
    compared with the paper use the reversed lag.
  - At 50 repetitions most of each range is noise. Ranges narrow with more, so they compare only at 50.
repetitions: 50

sweep:
  dimension: [5, 10, 20, 50, 100]
target: { use: gaussian, dimension: $dimension }
sampler: { draws: 5000 }
estimators:
  - use: im
    label: im
    proposal: &q { use: dsvi, start: { use: fixed, mean: 1 }, updates: 5000, batch: 100, rate: 0.001, cosine: false }
  - { use: imcv, label: imcv, proposal: *q }
  - { use: imcv-coef, label: imcv-coef, proposal: *q, coefficientLag: reversed }
  - { use: imcv-coef, label: equation 55, proposal: *q }
  - { use: im-rao-blackwell, label: im-rao-blackwell, proposal: *q }
  - { use: im-coupled, label: im-coupled, proposal: *q, coefficients: chain, coefficientLag: reversed }
versus: im

profiles:
  quick: { sweep.dimension: [5, 10, 20] }

measures:
  vrfRange: { use: vrf, overCoordinates: range, title: VRF over coordinates }
  medianVrf: { use: vrf, overCoordinates: median, title: Median VRF }
  overCoupled: { use: vrf, versus: im-coupled, overCoordinates: median, title: Median VRF over im-coupled }
  overPlain: { use: vrf, versus: imcv, overCoordinates: median, title: Median VRF over imcv }
  acceptance: { quantity: sampler.acceptance, title: Acceptance }
  c1: { quantity: mean.c1 }
  c2: { quantity: mean.c2 }
  c: { quantity: mean.c }

published:
  - table: Table 2
    repetitions: 50
    measure: vrfRange
    along: &dimensions { dimension: [5, 10, 20, 50, 100] }
    figures:
      - estimator: imcv
        values:
          [
            { range: [268.8, 678.0] },
            { range: [124.7, 239.5] },
            { range: [40.0, 107.0] },
            { range: [8.0, 22.0] },
            { range: [2.1, 6.9] },
          ]
      - estimator: imcv-coef
        values:
          [
            { range: [257.2, 696.5] },
            { range: [120.4, 242.0] },
            { range: [42.8, 114.1] },
            { range: [8.6, 24.1] },
            { range: [2.4, 7.3] },
          ]
      - estimator: im-rao-blackwell
        values:
          [
            { range: [0.9, 1.2] },
            { range: [1.0, 1.2] },
            { range: [1.0, 1.3] },
            { range: [1.0, 1.5] },
            { range: [1.0, 1.6] },
          ]
      - estimator: im-coupled
        values:
          [
            { range: [20.9, 42.0] },
            { range: [10.1, 16.4] },
            { range: [4.3, 14.8] },
            { range: [2.2, 5.9] },
            { range: [1.1, 3.0] },
          ]
  - table: Table 2
    repetitions: 50
    along: *dimensions
    explanation: >-
      It is a property of one noisy fit of the proposal, at a rate that the paper does not state. gaussian-optimiser shows
      how far the rate moves it.
    figures:
      - { estimator: im, measure: acceptance, values: [0.98, 0.97, 0.94, 0.88, 0.76] }
      - { estimator: imcv-coef, measure: c1, values: [1.020, 1.028, 1.052, 1.114, 1.231] }
      - { estimator: imcv-coef, measure: c2, values: [0.982, 0.967, 0.946, 0.873, 0.753] }
      - { estimator: im-coupled, measure: c, values: [1.020, 1.028, 1.052, 1.117, 1.234] }

claims:
  - says: The median VRF of imcv falls with the dimension.
    estimator: imcv
    measure: medianVrf
    decreasesAlong: dimension
  - { says: It exceeds 100 at d = 5., estimator: imcv, measure: medianVrf, at: { dimension: 5 }, above: 100 }
  - { says: It exceeds 2 at d = 100., estimator: imcv, measure: medianVrf, at: { dimension: 100 }, above: 2 }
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
    at: *dimensions
    above: 10
    expect: refuted
    note: That holds only where about 97% of the proposals or more are accepted.
  - says: With a frozen proposal, the coefficients change the VRF by under 15%.
    estimator: imcv-coef
    measure: overPlain
    equals: 1
    tolerance: 0.15
  - says: At d = 100, equation 55 as written gives a c1 well above the printed 1.231.
    estimator: equation 55
    measure: c1
    at: { dimension: 100 }
    above: 1.5
  - { says: imcv is unbiased., estimator: imcv, measure: bias, equals: 0 }

tables:
  - title: "Table 2: the least and greatest VRF over the coordinates"
    estimator: [imcv, imcv-coef, im-rao-blackwell, im-coupled]
    measure: vrfRange
    rows: dimension
    columns: estimator
  - title: "Table 2: acceptance and mean coefficients"
    estimator: [imcv-coef, equation 55]
    measure: [acceptance, c1, c2]
    rows: dimension
    columns: [estimator, measure]

plots:
  - title: The median VRF against the dimension
    estimator: [imcv, imcv-coef, im-rao-blackwell, im-coupled]
    measure: medianVrf
    x: dimension
    logX: true
    logY: true
