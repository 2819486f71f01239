title: The masses of three regions of a ten-state space
description: >-
  Table 2. The regions hold masses of 103, 5 and 2013. Contour Monte Carlo (CMC) takes 1,968,523 steps in 17 stages, and
  plain Metropolis-Hastings takes 3.6 million. Both propose from one matrix with Dirichlet rows.
citation: Liang (2005), Evidence evaluation for Bayesian neural networks using contour Monte Carlo, Neural Computation 17
notes:
  - The paper does not give its matrix. That changes the errors, but not the means.
  - The note to Table 2 gives the total mass as 2021. It is 2121.
  - Equation 2.2 has the ratio of the weights upside down. It is the old region's over the new one's.
repetitions: 50

target:
  use: finite-states
  masses: [[1, 100, 2], [1, 3, 1], [2, 2000, 10, 1]]
estimators:
  - { label: CMC, use: contour-mc, firstGain: 0.1, lastGain: 1e-6, firstSteps: 1000, growth: 1.5 }
  - { label: Metropolis, use: metropolis-frequency, draws: 3600000 }

profiles:
  quick: { repetitions: 6 }

measures:
  mass: { quantity: share, factor: 2121, title: Mass }
  trueMass: { use: truth, quantity: share, factor: 2121, title: True mass }
  massError: { use: rmse, quantity: share, factor: 2121, title: RMSE of the mass }
  visits: { quantity: visits, factor: 100, title: Visits in the last stage (%) }
  stateVisits: { quantity: stateVisits, factor: 100, title: Visits (%) }

published:
  - table: Table 2
    repetitions: 50
    figures:
      - measure: trueMass
        along: { quantity: ["share[1]", "share[2]", "share[3]"] }
        values: [103, 5, 2013]
      - estimator: CMC
        measure: mass
        along: { quantity: ["share[1]", "share[2]", "share[3]"] }
        values:
          - { value: 103.108, standardError: 0.083 }
          - value: 4.988
            standardError: 0.005
            note: The truth is 5. At ten times the repetitions ours is 5.0018 ± 0.0014, which agrees.
          - { value: 2012.904, standardError: 0.087 }
      - estimator: CMC
        measure: stateVisits
        along:
          {
            quantity:
              [
                "stateVisits[1]",
                "stateVisits[2]",
                "stateVisits[3]",
                "stateVisits[4]",
                "stateVisits[5]",
                "stateVisits[6]",
                "stateVisits[7]",
                "stateVisits[8]",
                "stateVisits[9]",
                "stateVisits[10]",
              ],
          }
        values:
          - { value: 0.320, standardError: 0.001 }
          - { value: 32.313, standardError: 0.022 }
          - value: 0.642
            standardError: 0.002
            note: A third of the visits, shared by mass, gives 200 / 309 = 0.647. Over 50 repetitions ours is 0.649 ± 0.002.
          - { value: 6.660, standardError: 0.010 }
          - { value: 20.042, standardError: 0.023 }
          - { value: 6.697, standardError: 0.012 }
          - { value: 0.031, standardError: 0.000 }
          - { value: 33.111, standardError: 0.025 }
          - { value: 0.167, standardError: 0.001 }
          - { value: 0.018, standardError: 0.001 }
      - estimator: Metropolis
        measure: mass
        along: { quantity: ["share[1]", "share[2]", "share[3]"] }
        values:
          - { value: 102.882, standardError: 0.117 }
          - { value: 4.962, standardError: 0.019 }
          - { value: 2013.166, standardError: 0.123 }
      - estimator: Metropolis
        measure: stateVisits
        along:
          {
            quantity:
              [
                "stateVisits[1]",
                "stateVisits[2]",
                "stateVisits[3]",
                "stateVisits[4]",
                "stateVisits[5]",
                "stateVisits[6]",
                "stateVisits[7]",
                "stateVisits[8]",
                "stateVisits[9]",
                "stateVisits[10]",
              ],
          }
        values:
          - { value: 0.047, standardError: 0.23e-3 }
          - { value: 4.710, standardError: 5.42e-3 }
          - { value: 0.094, standardError: 0.35e-3 }
          - { value: 0.047, standardError: 0.37e-3 }
          - { value: 0.140, standardError: 0.72e-3 }
          - { value: 0.046, standardError: 0.30e-3 }
          - { value: 0.093, standardError: 0.36e-3 }
          - { value: 94.306, standardError: 6.03e-3 }
          - { value: 0.470, standardError: 1.12e-3 }
          - { value: 0.047, standardError: 0.33e-3 }

claims:
  - says: Both methods find each mass.
    estimator: [CMC, Metropolis]
    measure: bias
    quantity: share
    equals: 0
  - says: CMC spends a third of its last stage in each region, to within one percentage point.
    estimator: CMC
    measure: visits
    equals: 33.333
    tolerance: 1
  - says: CMC has the smaller error for the rare region.
    estimator: CMC
    measure: massError
    quantity: share[2]
    below: { estimator: Metropolis }

tables:
  - {
      title: "Table 2: the masses",
      measure: [trueMass, mass, massError],
      rows: [estimator, coordinate],
      columns: measure,
    }
  - { title: "Table 2: the visits to each state", measure: stateVisits, rows: coordinate, columns: estimator }
