title: One run of ATAIS, iteration by iteration
description: Figures 3, 6 and 10. The running estimates of θ and of the entries of Σ, by rows.
citation: "Curbelo, Martino, Llorente and Delgado-Gómez (2025), Adaptive posterior distributions for uncertainty analysis of covariance matrices in Bayesian inversion problems for multioutput signals"
repetitions: 1

sweep:
  problem:
    localisation:
      drawsEach: 50
      iterations: 40
      target:
        use: rss-localisation
        sensors: [[0.5, 1], [3.5, 1], [2, 3]]
        prior: flat
        noisePrior: flat
        data: { simulate: { rows: 50, parameters: [2.5, 2], covariance: [1, 2, 3], redraw: true } }
    multi-output:
      drawsEach: 50
      iterations: 40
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
  - { use: atais, label: atais, drawsEach: $problem.drawsEach, iterations: $problem.iterations, trace: { every: 1 } }

plots:
  - { title: The parameters, measure: mean, quantity: "parameters@*", x: traceStep, lines: coordinate }
  - { title: The noise covariance, measure: mean, quantity: "noise@*", x: traceStep, lines: coordinate }
