title: The bias that a ladder of temperatures leaves
description: >-
  Thermodynamic integration with the exact mean log likelihood at every temperature, on linear models of 2 and 20
  coefficients. Nothing is random, so all error comes from the ladder and the rule. Tables 3 and 4, figures 2 and 3.
citation: >-
  Calderhead and Girolami (2009), Estimating Bayes factors via thermodynamic integration and population MCMC,
  Computational Statistics and Data Analysis 53
notes:
  - >-
    The paper gives no data. Its results depend on them only through the spectrum of the design and the projections of
    the response, and ours were fitted to the very figures shown here: to table 3 or 4 and the printed log Z. Agreement
    is therefore no independent check.
  - >-
    With 2 coefficients, five numbers were fitted to fifty cells, so the fit does test the formulas. With 20, two
    geometric sequences stand for forty unknown numbers, and the cells come within 13%.
  - >-
    The paper has no formula for the centred and extremes ladders; ours are those that fit table 3. Its posterior ladder
    runs downwards, and is sorted here. N counts intervals, so there are N + 1 temperatures.
  - >-
    Equation 18 lacks a division of the trace by the noise variance, and equation 19 should end in half the dimension,
    not half the number of rows. Appendix A loses traces; we use the variance plus the squared mean instead.
  - >-
    The optimal ladder is our addition. It cuts the density of equation 10 into equal areas; that density minimises the
    variance of a random temperature, not the bias of a rule.

repetitions: 1
sweep:
  dimension:
    2:
      inline:
        x1: [16.718732, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
        x2: [0, 41.215434, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
        y:
          [
            13.46811,
            63.37352,
            4.9516664,
            0,
            0,
            0,
            0,
            0,
            0,
            0,
            0,
            0,
            0,
            0,
            0,
            0,
            0,
            0,
            0,
            0,
            0,
            0,
            0,
            0,
            0,
            0,
            0,
            0,
            0,
            0,
          ]
    20:
      inline:
        x1: [2.3520204, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
        x2: [0, 2.8392953, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
        x3: [0, 0, 3.4275203, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
        x4: [0, 0, 0, 4.1376095, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
        x5: [0, 0, 0, 0, 4.99481, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
        x6: [0, 0, 0, 0, 0, 6.0295993, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
        x7: [0, 0, 0, 0, 0, 0, 7.2787687, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
        x8: [0, 0, 0, 0, 0, 0, 0, 8.7867323, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
        x9: [0, 0, 0, 0, 0, 0, 0, 0, 10.607105, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
        x10: [0, 0, 0, 0, 0, 0, 0, 0, 0, 12.80461, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
        x11: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 15.457377, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
        x12: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 18.659727, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
        x13: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 22.525516, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
        x14: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 27.192193, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
        x15: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 32.825678, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
        x16: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 39.626268, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
        x17: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 47.835757, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
        x18: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 57.746028, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
        x19: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 69.70944, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
        x20: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 84.151346, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
        y:
          [
            2.7236006,
            2.9657822,
            3.2294985,
            3.5166643,
            3.8293649,
            4.1698706,
            4.540654,
            4.9444074,
            5.3840623,
            5.8628113,
            6.3841303,
            6.951805,
            7.569957,
            8.2430749,
            8.9760462,
            9.774193,
            10.643311,
            11.58971,
            12.620263,
            13.742452,
            4.4793973,
            0,
            0,
            0,
            0,
            0,
            0,
            0,
            0,
            0,
          ]
  ladder:
    uniform: { spacing: uniform, power: 1 }
    centred-2: { spacing: centred, power: 2 }
    centred-3: { spacing: centred, power: 3 }
    extremes-2: { spacing: extremes, power: 2 }
    extremes-5: { spacing: extremes, power: 5 }
    prior-2: { spacing: prior, power: 2 }
    prior-5: { spacing: prior, power: 5 }
    prior-6: { spacing: prior, power: 6 }
    posterior-2: { spacing: posterior, power: 2 }
    posterior-3: { spacing: posterior, power: 3 }
    optimal: { spacing: optimal, power: 1 }
  intervals: [10, 20, 30, 60, 100]
target: { use: linear-regression, data: $dimension, intercept: false }
estimators:
  - { label: trapezium, use: thermodynamic-exact, ladder: $ladder.spacing, power: $ladder.power, intervals: $intervals }
  - label: lower
    use: thermodynamic-exact
    rule: lower
    ladder: $ladder.spacing
    power: $ladder.power
    intervals: $intervals
  - label: upper
    use: thermodynamic-exact
    rule: upper
    ladder: $ladder.spacing
    power: $ladder.power
    intervals: $intervals

measures:
  biasPercent: { use: bias, dividedBy: truth, transformResult: absolute, factor: 100, title: "Relative bias, %" }
  absoluteBias: { use: bias, transformResult: absolute, title: Absolute bias }

published:
  - table: Table 3
    estimator: trapezium
    measure: biasPercent
    at: { dimension: 2 }
    along: { intervals: [10, 20, 30, 60, 100] }
    note: >-
      Our data were fitted to this table. Misprints aside, no cell is off by more than 2.2 units of its last digit.
      Nothing here is random, and the closed form in the spectrum of the design, computed separately, gives our figures.
    figures:
      - { at: { ladder: uniform }, values: [311.7, 151.9, 99, 46.7, 26.2] }
      - { at: { ladder: centred-2 }, values: [568.4, 295.6, 197.9, 97.2, 56.4] }
      - at: { ladder: centred-3 }
        values:
          - value: 711.5
            explanation: &misprint >-
              A misprint. Five numbers fix the whole table, and those that fit 46 of its cells to about the last digit
              miss this one by 28 units of that digit or more.
          - 425.5
          - 290.8
          - 146.6
          - 86.6
      - at: { ladder: extremes-2 }
        values:
          - { value: 12.8, explanation: *misprint }
          - { value: 3.22, explanation: *misprint }
          - 4.83
          - 1.09
          - { value: 0.13, explanation: *misprint }
      - { at: { ladder: extremes-5 }, values: [11.8, 2.51, 1.09, 0.27, 0.09] }
      - { at: { ladder: prior-2 }, values: [27.3, 5.54, 2.19, 0.56, 0.21] }
      - { at: { ladder: prior-5 }, values: [3.41, 0.81, 0.36, 0.08, 0.03] }
      - { at: { ladder: prior-6 }, values: [3.47, 0.84, 0.38, 0.08, 0.03] }
      - { at: { ladder: posterior-2 }, values: [600.5, 303.7, 201.5, 98.1, 56.7] }
      - { at: { ladder: posterior-3 }, values: [860.9, 448.3, 301.2, 149.3, 87.5] }
  - table: Section 3.2.2
    estimator: trapezium
    measure: bias
    at: { dimension: 2, intervals: 30 }
    note: Our data were fitted to table 3, which holds the same figure as a percentage.
    figures:
      - { at: { ladder: uniform }, value: -47.39 }
      - { at: { ladder: prior-5 }, value: -0.17 }
  - table: Table 4
    estimator: trapezium
    measure: biasPercent
    at: { dimension: 20 }
    along: { intervals: [10, 20, 30, 60, 100] }
    notComparable: The paper gives no data, and this table does not determine them. Ours are a rough fit to it.
    figures:
      - { at: { ladder: uniform }, values: [600.2, 290.1, 188.2, 88.6, 50.3] }
      - { at: { ladder: centred-2 }, values: [1101.5, 568.7, 379.0, 184.8, 107.1] }
      - { at: { ladder: centred-3 }, values: [1503.5, 821.9, 559.3, 279.7, 164.4] }
      - { at: { ladder: extremes-2 }, values: [113.2, 26.2, 11.1, 2.45, 0.81] }
      - { at: { ladder: extremes-5 }, values: [24.4, 5.73, 2.53, 0.63, 0.22] }
      - { at: { ladder: prior-2 }, values: [54.6, 12.6, 5.25, 1.14, 0.39] }
      - { at: { ladder: prior-5 }, values: [7.88, 1.92, 0.86, 0.21, 0.07] }
      - { at: { ladder: prior-6 }, values: [8.74, 2.13, 0.94, 0.23, 0.09] }
      - { at: { ladder: posterior-2 }, values: [1164.3, 584.5, 386.0, 186.5, 107.6] }
      - { at: { ladder: posterior-3 }, values: [1674.6, 866.7, 579.5, 284.9, 166.2] }

claims:
  - { says: The left sum is below log Z on every ladder., estimator: lower, measure: bias, below: 0 }
  - { says: The right sum is above log Z on every ladder., estimator: upper, measure: bias, above: 0 }
  - says: On the quintic ladder, the trapezium rule is closer than either bound.
    estimator: trapezium
    measure: absoluteBias
    at: { ladder: prior-5 }
    below: { estimator: [lower, upper] }
  - says: Thirty quintic intervals leave a bias under 1.5% of log Z.
    estimator: trapezium
    measure: biasPercent
    at: { ladder: prior-5, intervals: 30 }
    below: 1.5
  - says: A hundred uniform intervals do worse than ten quintic ones.
    estimator: trapezium
    measure: absoluteBias
    at: { ladder: uniform, intervals: 100 }
    above: { at: { ladder: prior-5, intervals: 10 } }

tables:
  - title: Relative bias of the trapezium rule (tables 3 and 4)
    estimator: trapezium
    measure: biasPercent
    rows: [ladder]
    columns: [intervals]
plots:
  - title: The three rules on the quintic ladder (figure 2)
    measure: mean
    at: { ladder: prior-5 }
    x: intervals
    curves: [{ label: Truth, estimator: trapezium, measure: truth }]
  - title: The three rules on the uniform ladder (figure 3)
    measure: mean
    at: { ladder: uniform, dimension: 2 }
    x: intervals
    curves: [{ label: Truth, estimator: trapezium, measure: truth }]
  - title: Bias of the trapezium rule by ladder
    estimator: trapezium
    measure: absoluteBias
    at: { ladder: [uniform, prior-2, prior-5, posterior-2, optimal] }
    x: intervals
    lines: ladder
    logX: true
    logY: true
