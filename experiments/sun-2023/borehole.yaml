title: Vector-valued control variates on the borehole model
description: >-
  Table 2. The mean flow at high fidelity, from m draws of it and m more at low fidelity. Every fit uses all its draws,
  and reports its intercept.
citation: Sun, Barp and Briol (2023), Vector-valued control variates, ICML
notes:
  - The brackets of Table 2 hold standard errors, not standard deviations. Table 4 gives variances.
  - The paper's truth, 72.8904, is a Monte Carlo value. Errors here are taken from quadrature, which gives 72.8786.
  - >-
    Settings that the paper leaves out follow its authors' code: 600 epochs, the decay of the rates, a starting ν of 10,
    a nugget of 0.001 and a rate of 2e-5 for B.
  - >-
    In that code one Adam holds B and the rest, so each block moves by its momentum while the other steps. vv-cv-learnt
    does so here. The variant "clean alternation" does not.
  - >-
    "Chosen lengths" is not the paper's. It is the control functional with ν set to 10 times the variance for the hole's
    radius, and 1000 times for the other inputs.
repetitions: 100

sweep:
  size:
    m10: { draws: 10, rate: 0.09 }
    m20: { draws: 20, rate: 0.06 }
    m50: { draws: 50, rate: 0.012 }
    m100: { draws: 100, rate: 0.0035 }
    m150: { draws: 150, rate: 0.002 }
target: borehole
sampler: { draws: $size.draws }
estimators:
  - { use: mc, label: mc, tasks: related }
  - use: control-functional
    label: control-functional
    <<: &tuned
      tasks: related
      split: false
      standardise: false
      kernel: { use: squared-exponential, squaredLength: 10 }
      tuning: { batch: 5, rate: 0.05, epochs: 20 }
  - use: vv-cv-fixed
    label: vv-cv-fixed
    <<: &descent { <<: *tuned, batch: 5, epochs: 600, penalty: 1e-5, rate: $size.rate }
    relation: &relation { diagonal: 5e-4, offDiagonal: 5e-5 }
  - use: vv-cv-learnt
    label: vv-cv-learnt
    <<: &learnt { <<: *descent, relation: { diagonal: 1e-5 }, relationRate: 2e-5 }
    coasting: true
  - { use: vv-cv-learnt, label: clean alternation, <<: *learnt, when: { size: [m10, m20, m50] } }
  - { use: vv-cv-exact, label: vv-cv-exact, <<: *tuned, relation: *relation, when: { size: [m10, m20, m50] } }
  - use: control-functional
    label: chosen lengths
    tasks: related
    split: false
    standardise: false
    kernel: { use: squared-exponential, squaredLength: [0.00261831, 10, 20000, 1000, 1000, 1000, 10000, 30000] }
versus: mc

profiles:
  quick: { repetitions: 8, sweep.size.m100: null, sweep.size.m150: null }

measures:
  error: { use: meanAbsoluteError, quantity: "integral[2]", title: Mean absolute error }
  highBias: { use: bias, quantity: "integral[2]", title: Bias }

published:
  - table: Table 2
    repetitions: 100
    measure: error
    along: { size: [m10, m20, m50, m100, m150] }
    figures:
      - estimator: vv-cv-learnt
        values:
          - { value: 3.72, standardError: 0.27 }
          - { value: 1.29, standardError: 0.10 }
          - { value: 1.04, standardError: 0.06 }
          - { value: 1.07, standardError: 0.06 }
          - { value: 0.85, standardError: 0.05 }
      - estimator: vv-cv-fixed
        values:
          - { value: 1.94, standardError: 0.15 }
          - { value: 1.35, standardError: 0.10 }
          - { value: 1.77, standardError: 0.12 }
          - { value: 1.65, standardError: 0.14 }
          - { value: 1.30, standardError: 0.09 }
      - estimator: control-functional
        values:
          - { value: 2.24, standardError: 0.16 }
          - { value: 1.96, standardError: 0.10 }
          - { value: 1.76, standardError: 0.07 }
          - { value: 1.71, standardError: 0.05 }
          - { value: 1.67, standardError: 0.04 }
      - estimator: mc
        values:
          - { value: 6.42, standardError: 0.44 }
          - { value: 4.31, standardError: 0.31 }
          - { value: 2.63, standardError: 0.17 }
          - { value: 1.83, standardError: 0.15 }
          - { value: 1.42, standardError: 0.10 }
  - table: Table 2, caption
    figures:
      - measure: truth
        quantity: "integral[2]"
        at: { size: m10 }
        value: 72.8904
        standardError: 0.0326
        note: The error is not printed. It is that of 500,000 draws of a flow whose deviation is 23.07.

claims:
  - says: From m = 50 on, a learnt B beats a fixed one, the control functional and the plain mean.
    estimator: vv-cv-learnt
    measure: error
    at: { size: [m50, m100, m150] }
    below: { estimator: [vv-cv-fixed, control-functional, mc] }
  - says: At m = 10 it loses to a fixed B.
    estimator: vv-cv-learnt
    measure: error
    at: { size: m10 }
    above: { estimator: vv-cv-fixed }
  - says: Without coasting, the learnt B does worse than printed.
    estimator: clean alternation
    measure: error
    at: { size: [m10, m20, m50] }
    above: { estimator: vv-cv-learnt }
  - says: With tuned lengths, the fits in closed form are biased by more than 1.
    estimator: [control-functional, vv-cv-exact]
    measure: highBias
    at: { size: m50 }
    below: -1
  - says: With chosen lengths, the control functional has under half the error of every method of the paper.
    estimator: chosen lengths
    measure: error
    below: { estimator: [vv-cv-learnt, vv-cv-fixed, control-functional, mc], times: 0.5 }

tables:
  - { title: "Table 2: the error of the mean flow at high fidelity", measure: error, rows: size, columns: estimator }
  - { title: Its bias, measure: highBias, rows: size, columns: estimator }

plots:
  - { title: The error against the draws of each task, measure: error, x: size, logY: true }
