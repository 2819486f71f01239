title: When a harmonic mean exists
description: >-
  Figures 8 and 9. The likelihood and the prior are normal about one centre, and b is the ratio of their variances. The
  harmonic mean is the integral K of M(Y), the share of draws whose 1 / L exceeds Y. Far out M falls as Y to the power
  -(1 + b), so the tail shape tends to 1 / (1 + b). K settles if that is under 1, and has a finite variance under 1/2.
citation: Weinberg (2012), Computing the Bayes factor from a Markov chain Monte Carlo simulation of the posterior distribution, Bayesian Analysis 7
notes:
  - The Φ of equation 21 is the error function, and the √(1 + b²) of equation 24 is 1 + b.
  - The paper reads the tail from a plot. The shape here is Hill's estimate, from the highest 300 of 10,000 values of 1 / L.
  - Above two dimensions the tail that the draws reach is heavier than its limit, and in one it is lighter.
repetitions: 20

sweep:
  ratio: [0.01, 0.1, 0.2, 0.6, 2]
  dimension: [1, 2, 5, 10]
target: { use: gaussian-data-free, dimension: $dimension, variance: $ratio }
sampler: { use: exact, draws: 10000 }
estimators:
  - { use: harmonic-tail, label: Tail }
  - { use: harmonic-tail-theory, label: Theory, varianceRatio: $ratio, reach: 40 }
  - { use: harmonic-mean, label: Harmonic mean }

profiles:
  quick: { repetitions: 10 }

measures:
  shape: { quantity: tailShape, title: Tail shape }
  reached: { quantity: reachedShare, title: Share of the integral below log Y = 40 }

claims:
  - says: The integral converges sooner as the prior narrows.
    estimator: Theory
    measure: reached
    at: { ratio: [0.01, 0.1, 0.2, 0.6] }
    increasesAlong: ratio
  - says: It converges later as the dimension grows.
    estimator: Theory
    measure: reached
    at: { ratio: [0.2, 0.6] }
    decreasesAlong: dimension
  - says: The draws show a shape over 1/2 wherever b is under 1.
    estimator: Tail
    measure: shape
    at: { ratio: [0.01, 0.1, 0.2, 0.6] }
    above: 0.5
  - says: At b = 2 they show one under 1/2, up to five dimensions.
    estimator: Tail
    measure: shape
    at: { ratio: 2, dimension: [1, 2, 5] }
    below: 0.5

tables:
  - { title: The tail shape, estimator: Tail, measure: shape, rows: ratio, columns: dimension }
  - { title: The error of the harmonic mean, estimator: Harmonic mean, measure: bias, rows: ratio, columns: dimension }

plots:
  - title: "Figure 8: the integral up to Y, in one dimension"
    estimator: Theory
    at: { dimension: 1 }
    table: tail
    vegaLite:
      mark: line
      encoding:
        x: { field: logY, type: quantitative, title: log Y }
        y: { field: integral, type: quantitative, title: K(Y) - K(1) }
        color: { field: ratio, type: nominal }
        strokeDash: { field: ratio, type: nominal }
  - title: "Figure 9a: its share of the whole, at b = 0.2"
    estimator: Theory
    at: { ratio: 0.2 }
    table: tail
    vegaLite:
      mark: line
      encoding:
        x: { field: logY, type: quantitative, title: log Y }
        y: { field: share, type: quantitative, title: Share }
        color: { field: dimension, type: nominal }
        strokeDash: { field: dimension, type: nominal }
  - title: "Figure 9b: its share of the whole, at b = 0.6"
    estimator: Theory
    at: { ratio: 0.6 }
    table: tail
    vegaLite:
      mark: line
      encoding:
        x: { field: logY, type: quantitative, title: log Y }
        y: { field: share, type: quantitative, title: Share }
        color: { field: dimension, type: nominal }
        strokeDash: { field: dimension, type: nominal }
