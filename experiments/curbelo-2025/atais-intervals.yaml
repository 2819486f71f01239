title: Credible intervals for the noise covariance
description: >-
  Equations 67, 70 and 73. The second stage weighs 1,000 Wishart matrices with 100 degrees of freedom, centred on the
  estimate of Σ. That prior is fitted to the data, so the intervals are narrower than the data alone allow. Entries count
  along the rows of Σ, and every repetition has fresh data.
citation: "Curbelo, Martino, Llorente and Delgado-Gómez (2025), Adaptive posterior distributions for uncertainty analysis of covariance matrices in Bayesian inversion problems for multioutput signals"
notes:
  - The examples give the Wishart's scale matrix as the estimate of Σ. It must be that over the degrees, as in equation 59.
  - The printed limits come from one data set, and are judged as a single run. That tests where they lie, and a claim tests their width.
repetitions: 100

sweep:
  problem:
    localisation:
      drawsEach: 50
      iterations: 50
      target:
        use: rss-localisation
        sensors: [[0.5, 1], [3.5, 1], [2, 3]]
        prior: flat
        noisePrior: flat
        data: { simulate: { rows: 50, parameters: [2.5, 2], covariance: [1, 2, 3], redraw: true } }
    multi-output:
      drawsEach: 50
      iterations: 50
      target:
        use: multi-output-sinusoid
        prior: flat
        noisePrior: flat
        data:
          simulate:
            rows: 50
            parameters: [0.2, 0.1]
            covariance: [[0.1, 0.3, 0.16, 0], [0.3, 1.05, 0, 0], [0.16, 0, 2, 0], [0, 0, 0, 2.95]]
            redraw: true
    compartments:
      drawsEach: 300
      iterations: 100
      target:
        use: two-compartment-ode
        data: { simulate: { rows: 100, parameters: [1, 1, 1, 2], covariance: [[1, 0.9], [0.9, 2]], redraw: true } }
target: $problem.target
estimators:
  - use: atais-evidence
    label: atais-evidence
    drawsEach: $problem.drawsEach
    iterations: $problem.iterations
    denominator: own
    fittedPrior: 100

profiles:
  quick: { repetitions: 5, estimators.atais-evidence.matrices: 100 }

published:
  - table: Equation 67
    estimator: atais-evidence
    measure: mean
    at: { problem: localisation }
    repetitions: 1
    figures:
      - { along: { quantity: ["noiseLow[1]", "noiseHigh[1]"] }, values: [0.6697, 1.3594] }
      - { along: { quantity: ["noiseLow[2]", "noiseHigh[2]"] }, values: [-0.3206, 0.2958] }
      - { along: { quantity: ["noiseLow[3]", "noiseHigh[3]"] }, values: [-0.6946, 0.3115] }
      - { along: { quantity: ["noiseLow[5]", "noiseHigh[5]"] }, values: [1.2584, 2.4827] }
      - { along: { quantity: ["noiseLow[6]", "noiseHigh[6]"] }, values: [-0.4709, 0.8096] }
      - along: { quantity: ["noiseLow[9]", "noiseHigh[9]"] }
        values: [2.9975, 5.8437]
        note: >-
          A separate calculation, with θ known, puts the upper limit at 3.71 on average, as ours is 3.64 ± 0.07. It
          exceeds the print in 0.6% of data sets. The stated prior makes it 1.57 times the lower limit, and the printed
          one is 1.95 times.
  - table: Equation 70
    estimator: atais-evidence
    measure: mean
    at: { problem: multi-output }
    repetitions: 1
    figures:
      - { along: { quantity: ["noiseLow[1]", "noiseHigh[1]"] }, values: [0.0614, 0.1586] }
      - { along: { quantity: ["noiseLow[2]", "noiseHigh[2]"] }, values: [0.1669, 0.4483] }
      - { along: { quantity: ["noiseLow[3]", "noiseHigh[3]"] }, values: [0.0703, 0.4736] }
      - { along: { quantity: ["noiseLow[4]", "noiseHigh[4]"] }, values: [-0.2578, 0.1985] }
      - { along: { quantity: ["noiseLow[6]", "noiseHigh[6]"] }, values: [0.6125, 1.5325] }
      - { along: { quantity: ["noiseLow[7]", "noiseHigh[7]"] }, values: [-0.4739, 0.7620] }
      - { along: { quantity: ["noiseLow[8]", "noiseHigh[8]"] }, values: [-0.7571, 0.7682] }
      - along: { quantity: ["noiseLow[11]", "noiseHigh[11]"] }
        values: [1.5868, 3.9349]
        note: >-
          A separate calculation, with θ known, puts the upper limit at 2.48 on average, as ours is 2.45 ± 0.05. It
          exceeds the print in 0.5% of data sets. The stated prior makes it 1.57 times the lower limit, and the printed
          one is 2.48 times.
      - { along: { quantity: ["noiseLow[12]", "noiseHigh[12]"] }, values: [-1.3594, 1.0586] }
      - along: { quantity: ["noiseLow[16]", "noiseHigh[16]"] }
        values: [2.4684, 9.1016]
        note: >-
          The upper limit looks misprinted. It is 3.7 times the lower, where the other three variances have 2.5 to 2.6.
          Ours is 3.76 ± 0.07, and a separate calculation, with θ known, gives 3.65.
  - table: Equation 73
    estimator: atais-evidence
    measure: mean
    at: { problem: compartments }
    repetitions: 1
    figures:
      - { along: { quantity: ["noiseLow[1]", "noiseHigh[1]"] }, values: [0.7820, 1.3876] }
      - { along: { quantity: ["noiseLow[2]", "noiseHigh[2]"] }, values: [0.7099, 1.4614] }
      - { along: { quantity: ["noiseLow[4]", "noiseHigh[4]"] }, values: [1.6518, 2.8760] }

claims:
  - says: In localisation, the upper limit of the first variance is over twice the lower, as printed.
    estimator: atais-evidence
    measure: mean
    at: { problem: localisation }
    quantity: noiseHigh[1]
    above: { quantity: "noiseLow[1]", times: 2 }
    expect: refuted
    note: The prior alone gives a ratio of 1.75, and the data can only narrow it.

tables:
  - { title: Mean limits, measure: mean, quantity: [noiseLow, noiseHigh], rows: [coordinate], columns: [quantity] }
