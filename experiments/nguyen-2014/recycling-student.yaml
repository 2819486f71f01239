title: Recycling the particles of every temperature
description: >-
  The Kolmogorov-Smirnov distance from the first marginal of a posterior with four modes, and the error of its mean,
  under three ways to reuse earlier particles. Tables 2.3 and 2.4, and figure 2.7.
citation: Nguyen (2014), Sequential Monte Carlo sampler for Bayesian inference in complex systems, PhD thesis, Lille 1
notes:
  - >-
    Equation 2.61 prints one four-variate Student likelihood, whose posterior has a single mode. The four modes of
    figure 2.6 need four independent Student terms, which is what we run.
  - >-
    The schedule is not stated, and ours is linear. Equation 2.42 resamples each temperature before recycling it. We
    keep the weights instead, which is valid and less noisy; `recycleFrom: resampled` follows the equation.
  - The naive weights change with any constant in the log likelihood. Ours is normalised.

repetitions: 100
sweep:
  degrees: [0.2, 7]
  temperatures:
    25: { intervals: 24 }
    50: { intervals: 49 }
    100: { intervals: 99 }
  particles: [50, 100, 200]
target: { use: student-location, degrees: $degrees }
estimators:
  - &thesis
    use: smc
    label: none
    recycling: none
    losses: [ksDistance]
    schedule: { use: linear, intervals: $temperatures.intervals }
    pilot: 0
    particles: $particles
    sweeps: 10
    move: { use: random-walk, blocks: 2, relativeScale: 1, tuning: thresholds, shapeFrom: previous }
  - { <<: *thesis, use: smc-recycle-naive, label: naive, recycling: naive }
  - { <<: *thesis, use: smc-recycle-ess, label: ess, recycling: ess }
  - { <<: *thesis, use: smc-recycle-demix, label: demix, recycling: demix }
profiles:
  quick: { repetitions: 25, sweep.temperatures.50: null, sweep.temperatures.100: null, sweep.particles: [50] }

measures:
  distance: { quantity: ksDistance, title: Mean distance }
  meanError: { use: mse, quantity: mean, overCoordinates: sum, title: Squared error of the mean }

published:
  - table: Table 2.3
    repetitions: 100
    measure: distance
    at: { degrees: 0.2 }
    along: { estimator: [none, naive, ess, demix] }
    note: >-
      A separate implementation agrees with all 24 of ours, to within 2.2 standard errors. Resampling first, as in
      equation 2.42, brings ess and demix nearer the print in the largest cell (0.0180 and 0.0132), but takes none and
      naive further from it (0.088 and 0.031). With 50 particles, ten times the repetitions change no verdict.
    figures:
      - at: { temperatures: 25, particles: 50 }
        values:
          - { value: 0.1276, standardDeviation: 0.0460 }
          - { value: 0.0727, standardDeviation: 0.0234 }
          - { value: 0.0458, standardDeviation: 0.0121 }
          - { value: 0.0407, standardDeviation: 0.0123 }
      - at: { temperatures: 25, particles: 200 }
        values:
          - { value: 0.0615, standardDeviation: 0.0182 }
          - { value: 0.0353, standardDeviation: 0.0103 }
          - { value: 0.0254, standardDeviation: 0.0055 }
          - { value: 0.0237, standardDeviation: 0.0053 }
      - at: { temperatures: 50, particles: 100 }
        values:
          - { value: 0.0898, standardDeviation: 0.0251 }
          - { value: 0.0379, standardDeviation: 0.0117 }
          - { value: 0.0268, standardDeviation: 0.0067 }
          - { value: 0.0230, standardDeviation: 0.0055 }
      - at: { temperatures: 100, particles: 50 }
        values:
          - { value: 0.1186, standardDeviation: 0.0352 }
          - { value: 0.0391, standardDeviation: 0.0117 }
          - { value: 0.0315, standardDeviation: 0.0066 }
          - { value: 0.0243, standardDeviation: 0.0060 }
      - at: { temperatures: 100, particles: 100 }
        values:
          - { value: 0.0846, standardDeviation: 0.0231 }
          - { value: 0.0288, standardDeviation: 0.0079 }
          - { value: 0.0226, standardDeviation: 0.0054 }
          - { value: 0.0187, standardDeviation: 0.0038 }
      - at: { temperatures: 100, particles: 200 }
        values:
          - { value: 0.0599, standardDeviation: 0.0188 }
          - { value: 0.0216, standardDeviation: 0.0054 }
          - { value: 0.0177, standardDeviation: 0.0033 }
          - { value: 0.0159, standardDeviation: 0.0031 }
  - table: Table 2.4
    repetitions: 100
    measure: distance
    at: { degrees: 7 }
    along: { estimator: [none, naive, ess, demix] }
    note: >-
      A separate implementation agrees with all 24 of ours, to within 1.7 standard errors. At 100 temperatures the runs
      with 50 particles never fall to our threshold of half the particles, and chapter 2 states no threshold. Resampling
      the last particles, as in equation 2.42, gives the printed distances without recycling there (0.176, 0.127 and
      0.088), but not those of naive, nor those of table 2.3. Resampling at every step gives 0.38 with 50 particles. At
      ten times the repetitions, that cell has 0.131 without recycling and 0.091 with the naive kind, each ± 0.001.
    figures:
      - at: { temperatures: 25, particles: 50 }
        values:
          - { value: 0.1607, standardDeviation: 0.0615 }
          - { value: 0.1571, standardDeviation: 0.0612 }
          - { value: 0.0861, standardDeviation: 0.0417 }
          - { value: 0.0839, standardDeviation: 0.0390 }
      - at: { temperatures: 25, particles: 200 }
        values:
          - { value: 0.0825, standardDeviation: 0.0299 }
          - { value: 0.0809, standardDeviation: 0.0296 }
          - { value: 0.0494, standardDeviation: 0.0201 }
          - { value: 0.0476, standardDeviation: 0.0188 }
      - at: { temperatures: 50, particles: 100 }
        values:
          - { value: 0.1126, standardDeviation: 0.0392 }
          - { value: 0.1020, standardDeviation: 0.0385 }
          - { value: 0.0517, standardDeviation: 0.0215 }
          - { value: 0.0500, standardDeviation: 0.0204 }
      - at: { temperatures: 100, particles: 50 }
        values:
          - { value: 0.1795, standardDeviation: 0.0883 }
          - { value: 0.1528, standardDeviation: 0.0845 }
          - { value: 0.0623, standardDeviation: 0.0420 }
          - { value: 0.0604, standardDeviation: 0.0393 }
      - at: { temperatures: 100, particles: 100 }
        values:
          - { value: 0.1261, standardDeviation: 0.0580 }
          - { value: 0.1092, standardDeviation: 0.0570 }
          - { value: 0.0475, standardDeviation: 0.0229 }
          - { value: 0.0459, standardDeviation: 0.0214 }
      - at: { temperatures: 100, particles: 200 }
        values:
          - { value: 0.0901, standardDeviation: 0.0329 }
          - { value: 0.0761, standardDeviation: 0.0326 }
          - { value: 0.0352, standardDeviation: 0.0141 }
          - { value: 0.0342, standardDeviation: 0.0135 }

claims:
  - says: Recycling by effective size or by the mixture cuts the distance 1.5-fold with the lighter tails.
    estimator: [ess, demix]
    measure: distance
    at: { degrees: 7 }
    below: { estimator: none, times: 0.667 }
  - says: It halves the distance with the heavier tails.
    estimator: [ess, demix]
    measure: distance
    at: { degrees: 0.2 }
    below: { estimator: none, times: 0.5 }
  - says: The mixture is at most 5% worse than recycling by effective size.
    estimator: demix
    measure: distance
    below: { estimator: ess, times: 1.05 }

tables:
  - {
      title: Kolmogorov-Smirnov distance,
      measure: distance,
      rows: [degrees, temperatures, particles],
      columns: [estimator],
    }
plots:
  - { title: Squared error of the posterior mean, measure: meanError, x: particles, logX: true, logY: true }
