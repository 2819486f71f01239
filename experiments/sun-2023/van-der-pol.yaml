title: Thermodynamic integration with control variates, on the van der Pol oscillator
description: >-
  Figure 2. The evidence from 31 temperatures with m draws each. Control variates correct the means of the log likelihood
  and of its square, four temperatures at a time.
citation: Sun, Barp and Briol (2023), Vector-valued control variates, ICML
notes:
  - The draws here are independent. The paper subsamples one pool from population MCMC.
  - The sum in section 5.2 ends at w - 1, and the prior's score in appendix E.5 is -(1 + log x / 0.25²) / x.
  - The kernel's pair (0.1, 3) is a damping of 0.1 and ν = 9. The prior's centre and the start at (0, 2) are not printed.
  - The paper does not run the control functional or zero-variance here. The latter has its default settings.
repetitions: 20

sweep:
  draws: [20, 40, 60, 80]
target:
  use: van-der-pol
  data: { file: van-der-pol-observations.csv }
  standIn: { data: { simulate: { rows: 11 } } }
sampler: { use: exact, draws: $draws }
estimators:
  - { use: thermodynamic, label: mc, rule: corrected }
  - use: thermodynamic
    label: control-functional
    rule: corrected
    control:
      use: control-functional
      <<: &kernel
        coordinates: original
        standardise: false
        centre: false
        split: false
        kernel: { use: squared-exponential, squaredLength: 9, damping: 0.1 }
  - use: thermodynamic
    label: stein-cv
    rule: corrected
    control: { use: stein-cv, <<: &descent { <<: *kernel, batch: 5, epochs: 400, rate: 0.01, penalty: 1e-3 } }
  - { use: thermodynamic, label: vv-cv-learnt, rule: corrected, control: { use: vv-cv-learnt, <<: *descent } }
  - { use: thermodynamic, label: zero-variance, rule: corrected, control: { use: zero-variance } }
  - { use: thermodynamic-exact, label: exact moments, rule: corrected }
versus: mc

profiles:
  quick: { repetitions: 3, sweep.draws: [20] }

published:
  - table: Figure 2, caption
    figures:
      - measure: truth
        at: { draws: 20 }
        value: 25.58
        explanation: The printed value counts the likelihood's constant twice. That is -5.5 log(0.02π) = 15.22, which is the gap.

claims:
  - says: The evidence is 10.3559.
    <<: &exact { estimator: exact moments, paperSettingsOnly: true }
    measure: truth
    equals: 10.3559
    tolerance: 5e-5
  - { says: The ladder's own error is under 0.0002., <<: *exact, measure: bias, equals: 0, tolerance: 2e-4 }
  - says: With the control functional and 80 draws, the error is under 0.005.
    estimator: control-functional
    measure: rmse
    at: { draws: 80 }
    below: 0.005
    paperSettingsOnly: true
  - says: The learnt vector-valued control variate has a smaller deviation than stein-cv.
    estimator: vv-cv-learnt
    measure: standardDeviation
    below: { estimator: stein-cv }
    paperSettingsOnly: true
  - says: The control functional has under a fifth of the error of either.
    estimator: control-functional
    measure: rmse
    below: { estimator: [stein-cv, vv-cv-learnt], times: 0.2 }
    paperSettingsOnly: true

tables:
  - { title: The error of log Z, measure: [bias, standardDeviation], rows: estimator, columns: [measure, draws] }

plots:
  - { title: "Figure 2: the mean estimate of log Z", measure: mean, x: draws }
  - { title: Its error, measure: rmse, x: draws, logY: true }
