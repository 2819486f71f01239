title: Choosing a basis and a family for continuous responses
description: >-
  The posterior probabilities of six models, of which the first made the data. Section 4.5.1.
citation: Nguyen (2014), Sequential Monte Carlo sampler for Bayesian inference in complex systems, PhD thesis, Lille 1
notes:
  - >-
    The thesis gives neither its inputs nor its responses, so only the pattern can carry over. Our inputs are uniform.
  - >-
    Table 4.1 has lost the minus sign of the Gaussian basis and prints the sigmoid with a norm. Equation 4.34 needs y!
    for y. There are 12 coefficients in every model.

repetitions: 100
sweep:
  law: [exponential-power, stable]
  index: [0.5, 0.8, 1]
  model:
    normal gaussian: { family: normal, basis: gaussian }
    normal inverse-quadratic: { family: normal, basis: inverse-quadratic }
    normal sigmoid: { family: normal, basis: sigmoid }
    laplace gaussian: { family: laplace, basis: gaussian }
    laplace inverse-quadratic: { family: laplace, basis: inverse-quadratic }
    laplace sigmoid: { family: laplace, basis: sigmoid }
target:
  use: basis-regression
  family: $model.family
  basis: $model.basis
  prior: { law: $law, index: $index }
  data: { simulate: { rows: 40, coefficients: [1, 0, 5, 0, -5, 0, 3, -2, 0, 5, 0, 0] } }
estimators:
  - use: smc-optimal-cooling
    label: optimal
    schedule: { use: optimal, intervals: 49, fit: quartiles }
    pilot: 0
    particles: 200
    sweeps: 5
    move: { use: random-walk, blocks: 6, relativeScale: 1, tuning: thresholds, shapeFrom: previous }
profiles:
  quick:
    repetitions: 1
    sweep.law: [exponential-power]
    sweep.index: [0.5]
    estimators.optimal.particles: 40
    estimators.optimal.schedule: { use: exponential, intervals: 29, rate: 8 }

comparisons:
  - along: model
    models:
      - normal gaussian
      - normal inverse-quadratic
      - normal sigmoid
      - laplace gaussian
      - laplace inverse-quadratic
      - laplace sigmoid
measures:
  probability: { quantity: modelProbability, title: Posterior probability }

claims:
  - says: The model that made the data is the most probable.
    estimator: optimal
    measure: probability
    at: { model: normal gaussian }
    above:
      at:
        model:
          - normal inverse-quadratic
          - normal sigmoid
          - laplace gaussian
          - laplace inverse-quadratic
          - laplace sigmoid
    paperSettingsOnly: true

tables:
  - { title: Mean posterior probability, measure: probability, rows: [model], columns: [law, index] }
