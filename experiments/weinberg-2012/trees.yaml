title: Trees, volumes and remedies for the tails, in eight dimensions
description: >-
  Figure 7, and the remedies of sections 3.3 and 4.1, on the normal posterior of table 2 with 32 draws to a cell at most.
  A cell's volume is that of the box around its draws, by default in a kd-tree, or all that lies between its planes.
citation: Weinberg (2012), Computing the Bayes factor from a Markov chain Monte Carlo simulation of the posterior distribution, Bayesian Analysis 7
notes:
  - The paper tempers the whole posterior. Here the likelihood alone is tempered, which is the same under a flat prior.
  - The paper does not try its remedies on this target. Tempering makes the error larger here, and squashing changes its sign.
repetitions: 16

sweep:
  draws: [6250, 25000, 100000]
target: { use: gaussian-data-free, dimension: 8, variance: 2 }
sampler: { use: exact, draws: $draws }
estimators:
  - { use: volume-tessellation, label: kd, capacity: 32, table: true }
  - { use: volume-tessellation, label: kd by planes, capacity: 32, volume: planes }
  - { use: volume-tessellation, label: hyperoctree, capacity: 32, tree: hyperoctree, table: true }
  - { use: volume-tessellation, label: hyperoctree by boxes, capacity: 32, tree: hyperoctree, volume: box }
  - { use: volume-tessellation, label: kd on half, capacity: 32, mass: 0.5 }
  - { use: volume-tessellation, label: kd squashed, capacity: 32, squash: true }
  - { use: volume-tessellation, label: kd tempered, capacity: 32, temperature: 0.25 }

profiles:
  quick: { repetitions: 5, sweep.draws: [6250, 25000] }

claims:
  - says: The planes of a kd-tree overstate log Z by over 3.
    estimator: kd by planes
    measure: bias
    above: 3
  - says: Keeping to the box that holds half the draws cuts the error of the kd-tree.
    estimator: kd on half
    measure: meanAbsoluteError
    below: { estimator: kd }

tables:
  - { title: The error of log Z, measure: bias, rows: estimator, columns: draws }

plots:
  - title: "Figure 7: what each density adds to Z, by the kd-tree"
    estimator: kd
    table: measure
    repetition: 1
    vegaLite:
      mark: line
      encoding:
        x: { field: logLevel, type: quantitative, title: log P }
        y: { field: contribution, type: quantitative, title: P M(P) / Z }
        color: { field: draws, type: nominal }
        strokeDash: { field: draws, type: nominal }
  - title: "Figure 7: the integral up to P, by the kd-tree"
    estimator: kd
    table: measure
    repetition: 1
    vegaLite:
      mark: line
      encoding:
        x: { field: logLevel, type: quantitative, title: log P }
        y: { field: cumulative, type: quantitative, title: Share of Z }
        color: { field: draws, type: nominal }
        strokeDash: { field: draws, type: nominal }
  - title: "Figure 7: what each density adds to Z, by the hyperoctree"
    estimator: hyperoctree
    table: measure
    repetition: 1
    vegaLite:
      mark: line
      encoding:
        x: { field: logLevel, type: quantitative, title: log P }
        y: { field: contribution, type: quantitative, title: P M(P) / Z }
        color: { field: draws, type: nominal }
        strokeDash: { field: draws, type: nominal }
  - title: "Figure 7: the integral up to P, by the hyperoctree"
    estimator: hyperoctree
    table: measure
    repetition: 1
    vegaLite:
      mark: line
      encoding:
        x: { field: logLevel, type: quantitative, title: log P }
        y: { field: cumulative, type: quantitative, title: Share of Z }
        color: { field: draws, type: nominal }
        strokeDash: { field: draws, type: nominal }
