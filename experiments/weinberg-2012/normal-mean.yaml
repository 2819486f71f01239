title: The mean of a normal sample, under a wide uniform prior
description: >-
  Section 4.1, with figures 1 and 2. There are 100 observations of variance 0.03, a prior on (-0.2, 1.2) and 75,000 exact
  draws. The harmonic mean fails here, as the share M(Y) of draws whose 1 / L exceeds Y falls barely faster than 1 / Y.
citation: Weinberg (2012), Computing the Bayes factor from a Markov chain Monte Carlo simulation of the posterior distribution, Bayesian Analysis 7
notes:
  - VTA is the volume tessellation algorithm and NLA the numerical Lebesgue algorithm. The paper gives no capacity; it is 32 here.
  - The data are not printed. Ours are rescaled to the sum of squares that the printed log Z implies, so that the levels compare.
  - Equation 26 has its constant inside the sum, and its lower and upper sums exchanged. K is the telescoped sum of equation 29.
repetitions: 20

target:
  use: gaussian-mean-uniform
  data: { simulate: { rows: 100, mean: 0.5, sumOfSquares: 2.916 } }
  variance: 0.03
  prior: { range: [-0.2, 1.2] }
sampler: { use: exact, draws: 75000 }
estimators:
  - { use: volume-tessellation, label: VTA, capacity: 32, table: true }
  - { use: volume-tessellation, label: VTA by planes, capacity: 32, volume: planes }
  - { use: numerical-lebesgue, label: NLA, capacity: 32 }
  - { use: numerical-lebesgue, label: NLA by relative error, capacity: 32, tolerance: 0.01 }
  - { use: harmonic-mean, label: Harmonic mean }
  - { use: harmonic-tail, label: Tail, table: true }

profiles:
  quick: { repetitions: 8 }

measures:
  median: { quantity: logZ, overRepetitions: median, title: Median log Z }
  shape: { quantity: tailShape, title: Tail shape }

published:
  - table: Section 4.1
    measure: median
    figures:
      - {
          measure: truth,
          value: 31.36,
          notComparable: The paper does not give its data. Ours were scaled to this value.,
        }
      - { estimator: NLA, value: 31.31, interval: [31.27, 31.35] }
      - estimator: VTA
        value: 31.34
        interval: [31.33, 31.35]
        notComparable: The paper gives neither the capacity nor the rule for volumes. It lies between our boxes and our planes.
      - estimator: Harmonic mean
        value: 29.24
        interval: [-243.36, 33.75]
        note: Only the width of the interval lets this agree. Its low end needs draws that the posterior would never give.

claims:
  - says: VTA and NLA are within 0.1 of log Z.
    estimator: [VTA, NLA]
    measure: bias
    equals: 0
    tolerance: 0.1
  - says: The harmonic mean is over 1 too high.
    estimator: Harmonic mean
    measure: bias
    above: 1
  - says: The tail of 1 / L shows that its variance is not finite, by a shape over 1/2.
    estimator: Tail
    measure: shape
    above: 0.5

plots:
  - title: "Figure 1a: M(Y), beside the dashed 1 / Y of a harmonic mean that does not exist"
    estimator: Tail
    table: tail
    repetition: 1
    vegaLite:
      transform: [{ calculate: exp(-datum.logY), as: limit }]
      encoding: { x: { field: logY, type: quantitative, title: log Y } }
      layer:
        - { mark: line, encoding: { y: { field: measure, type: quantitative, title: M(Y), scale: { type: log } } } }
        - { mark: { type: line, strokeDash: [4, 4] }, encoding: { y: { field: limit, type: quantitative } } }
  - title: "Figure 1b: the integral of M up to Y"
    estimator: Tail
    table: tail
    repetition: 1
    vegaLite:
      mark: line
      encoding:
        x: { field: logY, type: quantitative, title: log Y }
        y: { field: integral, type: quantitative, title: K(Y) - K(1) }
  - title: "Figure 2a: the volume on which the density exceeds P"
    estimator: VTA
    table: measure
    repetition: 1
    vegaLite:
      mark: line
      encoding:
        x: { field: logLevel, type: quantitative, title: log P }
        y: { field: measure, type: quantitative, title: M(P) / M(0) }
  - title: "Figure 2b: its integral up to P"
    estimator: VTA
    table: measure
    repetition: 1
    vegaLite:
      mark: line
      encoding:
        x: { field: logLevel, type: quantitative, title: log P }
        y: { field: cumulative, type: quantitative, title: Share of Z }
