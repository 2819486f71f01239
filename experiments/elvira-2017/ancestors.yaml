title: How many of the first proposals leave descendants
description: >-
  Figures 4 and 5. Proposals of standard deviation 5 are resampled globally on the five Gaussians of Table 3, with own or
  mixture weights. There are N = 100 of them unless the label says otherwise.
citation: "Elvira, Martino, Luengo and Bugallo (2017), Improving population Monte Carlo: alternative weighting and resampling schemes, Signal Processing 131"
repetitions: 500

target:
  use: gaussian-mixture
  components:
    - { mean: [-10, -10], covariance: [[2, 0.6], [0.6, 1]] }
    - { mean: [0, 16], covariance: [[2, -0.4], [-0.4, 2]] }
    - { mean: [13, 8], covariance: [[2, 0.8], [0.8, 2]] }
    - { mean: [-9, 7], covariance: [3, 0.5] }
    - { mean: [14, -14], covariance: [[2, -0.1], [-0.1, 2]] }
estimators:
  - &common { use: pmc, label: pmc, iterations: 6, scale: 5, start: { box: [-4, 4] }, ancestry: true }
  - { <<: *common, use: dm-pmc, label: dm-pmc }
  - { <<: *common, label: pmc K=10, drawsEach: 10 }
  - { <<: *common, use: gr-pmc, label: gr-pmc K=10, drawsEach: 10 }
  - { <<: *common, label: pmc N=1000, proposals: 1000 }
  - { <<: *common, use: dm-pmc, label: dm-pmc N=1000, proposals: 1000 }

profiles:
  quick: { repetitions: 20 }

measures:
  survivors: { quantity: survivalRate, factor: 100, title: First proposals with a descendant (%) }

published:
  - table: Figure 4
    repetitions: 1
    measure: survivors
    figures:
      - { along: { estimator: [pmc, dm-pmc, pmc K=10] }, values: [2, 4, 9] }
      - estimator: gr-pmc K=10
        value: 19
        note: >-
          Our 500 runs keep 10.7 on average, with a deviation of 2.0. In a separate implementation, 200 runs keep 10.5,
          with the same deviation.

claims:
  - says: Mixture weights keep more ancestors, with one draw each.
    estimator: dm-pmc
    measure: survivors
    above: { estimator: pmc }
  - says: Ten draws each keep more than one.
    estimator: pmc K=10
    measure: survivors
    above: { estimator: pmc }
  - says: The two together keep the most.
    estimator: gr-pmc K=10
    measure: survivors
    above: { estimator: [pmc, dm-pmc, pmc K=10] }

plots:
  - title: "Figure 4: descent in one run of pmc"
    note: Dark lines lead to the sixth iteration.
    estimator: pmc
    table: ancestry
    repetition: 1
    vegaLite: &descent
      transform: [{ calculate: datum.iteration + 1, as: next }]
      mark: { type: rule, strokeWidth: 0.6 }
      encoding:
        x: { field: iteration, type: quantitative, title: Iteration, scale: { zero: false }, axis: { tickMinStep: 1 } }
        x2: { field: next }
        y: { field: parent, type: quantitative, title: Proposal }
        y2: { field: child }
        color:
          { field: lasts, type: nominal, scale: { domain: [false, true], range: [silver, firebrick] }, legend: null }
  - title: "Figure 4: descent in one run of dm-pmc"
    note: Dark lines lead to the sixth iteration.
    estimator: dm-pmc
    table: ancestry
    repetition: 1
    vegaLite: *descent
  - title: "Figure 4: descent in one run of pmc K=10"
    note: Dark lines lead to the sixth iteration.
    estimator: pmc K=10
    table: ancestry
    repetition: 1
    vegaLite: *descent
  - title: "Figure 4: descent in one run of gr-pmc K=10"
    note: Dark lines lead to the sixth iteration.
    estimator: gr-pmc K=10
    table: ancestry
    repetition: 1
    vegaLite: *descent
  - title: "Figure 5a: survival with 100 proposals"
    estimator: [pmc, dm-pmc, pmc K=10, gr-pmc K=10]
    measure: survivors
    quantity: "survivalRate@*"
    x: traceStep
    logY: true
  - title: "Figure 5b: survival with 1000 draws an iteration"
    estimator: [pmc N=1000, dm-pmc N=1000, pmc K=10, gr-pmc K=10]
    measure: survivors
    quantity: "survivalRate@*"
    x: traceStep
    logY: true
