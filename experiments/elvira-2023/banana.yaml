title: The mean of a banana, against the dimension
description: >-
  Table 5 and Figure 3. Every method makes 20,000 draws from proposals that start with standard deviation 1, and
  estimates from the later half. GRAMIS has no repulsion, unless the label says otherwise.
citation: "Elvira, Chouzenoux, Akyildiz and Martino (2023), Gradient-based adaptive importance samplers, Journal of the Franklin Institute"
notes:
  - The paper does not give its repetitions, and its square of starting points is read as a cube.
  - Equal numbers of draws leave out the gradients, the Hessians and the trial steps. The costs here count them.
  - The variant with repulsion is not in the paper. Its exponent is 3, since the power of the dimension throws close centres very far.
  - With under 5 effective draws a dimension, amis refits its mean alone.
repetitions: 100

sweep:
  dimension: [2, 5, 10, 15, 20, 30, 40, 50]
target: { use: banana, dimension: $dimension, curvature: 3 }
estimators:
  - &common
    use: o-pmc
    label: o-pmc
    proposals: 50
    drawsEach: 20
    iterations: 20
    warmUp: 10
    scale: 1
    start: &box { box: [-4, 4] }
  - { <<: *common, use: gr-pmc, label: gr-pmc }
  - { <<: *common, use: lr-pmc, label: lr-pmc }
  - {
      use: amis,
      label: amis,
      drawsEach: 500,
      iterations: 40,
      warmUp: 20,
      scale: 1,
      start: *box,
      when: &tabled { dimension: [5, 20, 50] },
    }
  - { <<: *common, use: gapis, label: gapis, backtracking: false, repulsionLimit: none, when: *tabled }
  - { <<: *common, use: gramis, label: gramis, repulsion: 0 }
  - <<: *common
    use: gramis
    label: gramis with repulsion
    repulsion: 0.01
    repulsionLeft: 1
    repulsionExponent: 3
    repulsionLimit: none
    when: *tabled

profiles:
  quick: { repetitions: 10, sweep.dimension: [5] }

measures:
  meanMse: { use: mse, quantity: mean, overCoordinates: mean, title: MSE of the mean }

published:
  - table: Table 5
    measure: meanMse
    along: { dimension: [5, 20, 50] }
    figures:
      - estimator: gr-pmc
        values: [0.2515, 0.3818, 1.3134]
        note: A separate implementation gives 0.20, 0.28 and 1.05, over 40, 10 and 3 runs.
      - estimator: lr-pmc
        values: [0.3418, 0.5340, 2.3963]
        note: A separate implementation gives 0.079, 0.63 and 2.18, over 40, 10 and 3 runs.
      - estimator: amis
        values: [0.1758, 0.1901, 0.6074]
        note: >-
          The paper does not say how it guards the covariance. Ours is refitted only from five effective draws a
          dimension. A separate implementation with only a small ridge gives 0.29 in 5 dimensions, as ours does, but 2.0
          and 5.4 in 20 and 50.
      - estimator: o-pmc
        values: [0.0308, 0.0098, 0.0051]
        note: A separate implementation gives 0.010, 0.0031 and 0.0013, over 40, 10 and 3 runs.
      - estimator: gapis
        values: [0.3007, 1.5299, 2.5524]
        notComparable: The paper gives neither the step nor the repulsion of this run. Here they are 0.1 and 0.05.
      - estimator: gramis
        values: [0.0029, 0.0013, 0.0009]
        note: >-
          Without repulsion the proposals gather at the mode, as the paper's Figure 2 shows, and miss both arms. A
          separate implementation gives 0.77, 0.18 and 0.068, over 40, 10 and 3 runs.

claims:
  - says: GRAMIS without repulsion has the lowest MSE at every dimension.
    estimator: gramis
    measure: meanMse
    below: { estimator: [gr-pmc, lr-pmc, o-pmc] }
    expect: refuted
  - says: O-PMC beats both methods that use no derivatives.
    estimator: o-pmc
    measure: meanMse
    at: { dimension: [5, 20, 50] }
    below: { estimator: [gr-pmc, lr-pmc] }
  - says: Repulsion lowers the MSE of GRAMIS.
    estimator: gramis with repulsion
    measure: meanMse
    at: { dimension: [5, 20, 50] }
    below: { estimator: gramis }

tables:
  - { title: Table 5, measure: meanMse, at: { dimension: [5, 20, 50] }, rows: [estimator], columns: [dimension] }
plots:
  - title: "Figure 3: MSE of the mean"
    estimator: [gr-pmc, lr-pmc, o-pmc, gramis]
    measure: meanMse
    x: dimension
    logY: true
