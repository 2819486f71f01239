title: The kind and number of bases for daily deaths from COVID-19 in Italy
description: >-
  Table 9. The evidence of a regression on M Gaussian or Laplacian bases, over 140 days, and of either kind with M summed
  out. Importance sampling from the Laplace approximation is the yardstick for a given M.
citation: "Llorente, Curbelo, Martino, Elvira and Delgado (2022), MCMC-driven importance samplers, Applied Mathematical Modelling 111"
notes:
  - The authors' series is not distributed, and the paper gives neither the formulas of its bases nor the scale of its proposals.
  - We fit log(1 + deaths), which suits the prior on the noise. The chain moves in the logs of the parameters.
  - The paper sums over M up to 140. We stop at 20, as a likelihood costs of the order of M cubed.
repetitions: 5

sweep:
  basis: [gaussian, laplacian]
  size:
    M = 4: { centres: 4 }
    M = 6: { centres: 6 }
    M = 8: { centres: 8 }
    M = 12: { centres: 12 }
    any M: { centres: { upTo: 20 } }
target:
  use: local-bases
  data: { file: covid-italy-deaths.csv, input: day, response: deaths, logCounts: true }
  basis: $basis
  centres: $size.centres
  standIn:
    data: # A made-up wave.
      inline:
        x: [1, 11, 21, 31, 41, 51, 61, 71, 81, 91, 101, 111, 121, 131, 140]
        y: [0.1, 1.4, 4.8, 5.9, 6.9, 6.2, 6.4, 5.5, 5.4, 4.6, 4.7, 3.9, 3.8, 2.7, 2.9]
estimators:
  - { use: prior-mc, label: prior-mc, draws: 10000 }
  - use: gibbs-lais
    label: gibbs-lais
    move: { use: gibbs, refinements: 10, tries: 2, scale: 2 }
    iterations: 5000
    scale: 0.3
    start: prior
  - use: importance
    label: importance
    proposal: { use: laplace, degrees: 4 }
    draws: 10000
    when: { size: [M = 4, M = 6, M = 8, M = 12] } # Summed over M, the posterior may have several modes.

profiles:
  quick:
    repetitions: 2
    sweep.size: { M = 4: { centres: 4 }, M = 6: { centres: 6 }, M = 8: { centres: 8 }, M = 12: { centres: 12 } }
    estimators.prior-mc.draws: 500
    estimators.gibbs-lais.iterations: 30
    estimators.importance.draws: 200

comparisons:
  - { along: basis, models: [gaussian, laplacian] }
  - { name: size, along: size, models: [M = 4, M = 6, M = 8, M = 12] }

published:
  - table: Table 9
    repetitions: 1
    measure: mean
    quantity: modelProbability
    at: { size: any M }
    along: { basis: [gaussian, laplacian] }
    notComparable: &unstated The paper gives neither its data, nor how it transforms them, nor the formulas of its bases.
    figures:
      - { estimator: prior-mc, values: [0.4831, 0.5169] }
      - { estimator: gibbs-lais, values: [0.4930, 0.5070] }
  - table: Section 9.6, that M = 8 is chosen
    repetitions: 1
    measure: selectionRate
    quantity: chosen.size
    at: { size: M = 8, basis: gaussian }
    notComparable: *unstated
    figures:
      - { along: { estimator: [prior-mc, gibbs-lais] }, values: [1, 1] }

claims:
  - says: With 8 bases, gibbs-lais is within 0.2 of the yardstick's log Z.
    estimator: gibbs-lais
    measure: mean
    at: { size: M = 8 }
    equals: { estimator: importance }
    tolerance: 0.2
    paperSettingsOnly: true

tables:
  - { title: log Z, measure: mean, rows: [basis, size], columns: estimator }
  - {
      title: "Table 9: the probability of each kind of basis",
      measure: mean,
      quantity: modelProbability,
      rows: [size, basis],
      columns: estimator,
    }
