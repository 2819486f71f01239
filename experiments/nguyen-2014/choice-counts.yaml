title: Choosing a basis and a family for counts
description: >-
  The posterior probabilities of six models, of which the first made the data. Section 4.5.2.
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
    poisson gaussian: { family: poisson, basis: gaussian }
    poisson inverse-quadratic: { family: poisson, basis: inverse-quadratic }
    poisson sigmoid: { family: poisson, basis: sigmoid }
    negative-binomial gaussian: { family: negative-binomial, basis: gaussian }
    negative-binomial inverse-quadratic: { family: negative-binomial, basis: inverse-quadratic }
    negative-binomial sigmoid: { family: negative-binomial, basis: sigmoid }
target:
  use: basis-regression
  family: $model.family
  basis: $model.basis
  prior: { law: $law, index: $index }
  data: { simulate: { rows: 100, family: poisson, coefficients: [1, 0, 1.5, 0, -2, 0, 1, -2, 0, 1.2, 0, 0] } }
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
      - poisson gaussian
      - poisson inverse-quadratic
      - poisson sigmoid
      - negative-binomial gaussian
      - negative-binomial inverse-quadratic
      - negative-binomial sigmoid
measures:
  probability: { quantity: modelProbability, title: Posterior probability }

claims:
  - says: The model that made the data is the most probable.
    estimator: optimal
    measure: probability
    at: { model: poisson gaussian }
    above:
      at:
        model:
          - poisson inverse-quadratic
          - poisson sigmoid
          - negative-binomial gaussian
          - negative-binomial inverse-quadratic
          - negative-binomial sigmoid
    paperSettingsOnly: true

tables:
  - { title: Mean posterior probability, measure: probability, rows: [model], columns: [law, index] }
