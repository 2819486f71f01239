title: Own weights against mixture weights, with one draw from each of two fixed proposals
description: >-
  Table 2. The target is an equal mixture of N(-3, 1) and N(3, 1). In the first scenario the proposals are its two
  components, and in the second they are a little too close and too wide.
citation: "Elvira, Martino, Luengo and Bugallo (2017), Improving population Monte Carlo: alternative weighting and resampling schemes, Signal Processing 131"
notes:
  - The text gives the second scenario's proposals a variance of 1.2. The printed maximum of 1.59 needs that standard deviation; the variance would give 2.05.
repetitions: 200000

sweep:
  scenario:
    matched: { centres: [[-3], [3]], scale: 1 }
    mismatched: { centres: [[-2.5], [2.5]], scale: 1.2 }
target: { use: gaussian-mixture, components: [{ mean: -3 }, { mean: 3 }] }
estimators:
  - &common {
      use: pmc,
      label: pmc,
      proposals: 2,
      draws: 2,
      start: { centres: $scenario.centres },
      scale: $scenario.scale,
    }
  - { <<: *common, use: dm-pmc, label: dm-pmc }
  - { <<: *common, use: mixture-is, label: mixture-is }

profiles:
  quick: { repetitions: 1000 }

measures:
  meanZ: { scale: natural, title: Mean of Z }
  medianZ: { scale: natural, overRepetitions: median, title: Median of Z }
  largestZ: { scale: natural, overRepetitions: max, title: Largest Z }
  varianceZ: { use: variance, scale: natural, title: Variance of Z }

published:
  - table: Table 2
    repetitions: 200000
    along: { scenario: [matched, mismatched] }
    figures:
      - estimator: pmc
        measure: largestZ
        values: [35864, 77238]
        notComparable: &accident >-
          The figure is set by the one largest draw, and so by the authors' seed. The true variances are 5.4e14 and
          1.3e6, which 200,000 repetitions come nowhere near.
      - { estimator: pmc, measure: varianceZ, values: [7891, 6874], notComparable: *accident }
      - { estimator: dm-pmc, measure: largestZ, values: [1, 1.59] }
      - estimator: dm-pmc
        measure: varianceZ
        values: [0, { value: 0.01, explanation: A misprint. Quadrature gives 0.0994. }]

claims:
  - says: Mixture weights give Z exactly when the proposals are the target's components.
    estimator: [dm-pmc, mixture-is]
    measure: varianceZ
    at: { scenario: matched }
    below: 1e-20
  - says: With mixture weights Z is unbiased (theorem 1).
    estimator: [dm-pmc, mixture-is]
    measure: meanZ
    at: { scenario: mismatched }
    equals: 1
  - says: One draw from each proposal has no more variance than two from their mixture (theorem 1). By symmetry it has the same.
    estimator: dm-pmc
    measure: varianceZ
    at: { scenario: mismatched }
    equals: { estimator: mixture-is }
  - says: Own weights have more variance than either (theorem 1).
    estimator: pmc
    measure: varianceZ
    at: { scenario: mismatched }
    above: { estimator: [dm-pmc, mixture-is] }
    paperSettingsOnly: true
    note: The sample variance of own weights rests on a few repetitions, which may leave this undecided.
  - says: With own weights a typical run finds half of Z.
    estimator: pmc
    measure: medianZ
    equals: 0.5
    tolerance: 0.05

tables:
  - {
      title: "Table 2: the estimate of Z",
      measure: [medianZ, largestZ, varianceZ],
      rows: [scenario, estimator],
      columns: measure,
    }
