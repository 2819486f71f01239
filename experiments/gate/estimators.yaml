title: Every built-in estimator
description: The accuracy gate of evidence-bench itself. Each estimator runs on a target that suits it and whose truth is known.
repetitions: 200

sweep:
  problem:
    regression: # Skewed and bounded, with exact draws.
      target:
        use: conjugate-regression
        data: { file: prostate.csv, response: lpsa, predictors: [lcavol] }
        prior: { precision: 0.5, shape: 4, rate: 2 }
      sampler: { use: exact, draws: 1000 }
    curved:
      target: bod
      sampler: { use: metropolis, draws: 1000, warmUp: 200 }
    hierarchical:
      target: { use: random-intercept, data: { simulate: { rows: 14, groups: 4, mean: 1 } } }
      sampler: { use: gibbs, draws: 500 }
    normal:
      target:
        use: gaussian-mean
        data: { inline: { a: [1], b: [-2] } }
        truth:
          logNullBayesFactor: { value: 0.09657359028, kind: exact } # log(2) / 2 - 1/4
          aic: { value: 7.675754133, kind: exact }
          dic: { value: 6.925754133, kind: exact }
          variation: { value: 0.5474173646, kind: exact } # 4 (exp(3/2) - 1) / 9 - 1
      sampler: { use: exact, draws: 1000 }
    g-prior:
      target: { use: g-prior-regression, statistics: { rows: 10, columns: 2, total: 14, explained: 3 } }
      sampler: { draws: 500 }
    two-modes:
      target: { use: gaussian-mixture, components: [{ mean: -0.4, covariance: 0.1 }, { mean: 0.4, covariance: 0.1 }] }
      sampler: { draws: 2000 }
    trend:
      target:
        {
          use: unobserved-components,
          data: { inline: { y: [1, -1, 0.5] } },
          ratio: 0.05,
          initialRatio: 0.05,
          states: sampled,
        }
      sampler: { draws: 1000 }
    flat-prior: # Trained on one observation.
      target:
        {
          use: gaussian-mean-flat,
          data: { inline: { y: [-1, 1] } },
          truth: { logPartialZ: { value: -2.265512123, kind: exact } },
        }
      sampler: { draws: 1000 }
    flat-prior-fraction: # Trained on half of the likelihood.
      target:
        {
          use: gaussian-mean-flat,
          data: { inline: { y: [-1, 1] } },
          truth: { logPartialZ: { value: -1.765512123, kind: exact } },
        }
      sampler: { draws: 1000 }
    sensors: # The truth is by quadrature over the source's position.
      target:
        use: sensor-network
        knownPower: 5000
        sensorsPerSide: 2
        levels: 3
        topThreshold: 1
        noiseVariance: 0.01
        prior: { sd: 6 }
        data: { sources: 1 }
        truth: { varianceBound: { value: [20.562846, 20.562846] } }
      sampler: { draws: 500 }
    inverse:
      target:
        {
          use: noisy-location,
          data: { inline: { y1: [0.9, -0.6, 0.3, 1.4, -1.1, 0.2, 0.7, -0.3, 0.5, 1.0, -0.8, 0.1] } },
        }
      sampler: { draws: 1000 }
    shifted:
      target: gaussian-shift
      sampler: { draws: 1000 }
    stackloss:
      target: { use: flat-regression, data: { file: stackloss.csv, response: stack_loss } }
      sampler: { draws: 1000 }
    classifier:
      target: { use: gaussian-process-classification, data: { inline: { x: [0, 0.5, 1.5], y: [1, 0, 1] } } }
      sampler: { draws: 500 }
    rbm-gradient:
      target:
        use: rbm
        machine: { tiny: { visible: 4, hidden: 2 } }
        data: { simulate: { pattern: modes, pixels: 4, copies: 25, flip: 0.2 } }
        exactGradient: true
      sampler: { draws: 500 }
    rbm:
      target: { use: rbm, machine: { tiny: { visible: 6, hidden: 4 } } }
      sampler: { draws: 100 }
    rbm-pair:
      target:
        { use: rbm-pair, from: { tiny: { visible: 6, hidden: 4 } }, to: { tiny: { visible: 6, hidden: 3, phase: 1 } } }
      sampler: { draws: 100 }
    dbn:
      target:
        {
          use: dbn,
          layers: [{ tiny: { visible: 4, hidden: 3 } }, { tiny: { visible: 3, hidden: 5, phase: 1 } }],
          data: { simulate: { pattern: bars-and-stripes, side: 2 } },
        }
      sampler: { draws: 100 }
    four-patterns:
      target:
        {
          use: rbm,
          machine: { tiny: { visible: 4, hidden: 1 } },
          data: { simulate: { pattern: modes, pixels: 4, copies: 5, flip: 0 } },
          truth: { mixtureTrainingLogProbability: -1.3862943611 },
        }
      sampler: { draws: 100 }
    topics:
      target:
        use: lda
        model:
          {
            given:
              {
                topics: [[0.7, 0.2, 0.05, 0.05], [0.05, 0.6, 0.3, 0.05], [0.1, 0.1, 0.1, 0.7]],
                concentrations: [0.3, 0.2, 0.1],
              },
          }
        documents: { given: [[0, 1, 3, 0, 2, 3]] }
        completion: true
      sampler: { draws: 500 }
    finite:
      target: { use: finite-states, masses: [[1, 4], [2], [3, 6]] }
      sampler: { draws: 20000 }
    one-unit: # The truth is by quadrature over the unit's two weights.
      target:
        use: mlp-regression
        data: { inline: { x: [-1.5, -1, 0, 0.5, 1, 2], y: [-1.2, -1.4, 0.6, 0.1, 1.4, 0.9] } }
        units: [1, 1]
        prior: { shape: 3, rate: 1, scale: 2 }
        truth: { trainingError: { value: [0.2129161], kind: quadrature } }
      sampler: { draws: 2000 }
    bump: # One unit is monotone, and cannot follow it.
      target:
        use: mlp-regression
        data: { simulate: { rows: 40, hidden: [[2, 3], [-2, 3]], output: [0, 1, -1], sd: 0.05 } }
        units: [1, 2]
        truth: { share: { value: [0, 1] } }
      sampler: { draws: 2000 }
target: $problem.target
sampler: $problem.sampler

estimators:
  - { use: thames, when: { problem: [regression, curved, hierarchical] } }
  - { use: bridge, when: { problem: [regression, curved] } }
  - { use: prior-mc, when: &curved { problem: curved } }
  - { use: importance, when: &regression { problem: regression } }
  - { use: local-importance, when: *regression }
  - { use: harmonic-mean, when: *regression }
  - { use: gelfand-dey, when: *regression }
  - { use: local-gelfand-dey, when: *regression }
  - { use: corrected-arithmetic-mean, when: *regression }
  - { use: corrected-harmonic-mean, when: *regression }
  - { use: laplace, when: *regression }
  - { use: laplace-metropolis, when: *regression }
  - { use: laplace-volume, when: *regression }
  - { use: laplace-bartlett, when: *regression }
  - { use: laplace-bartlett-local, when: *regression }
  - { use: candidate-ball, when: *regression }
  - { use: chib-kde, when: *curved }
  - { use: chib, when: { problem: hierarchical } }
  - { use: savage-dickey, label: savage-dickey, nullPrior: {}, when: &normal { problem: normal } }
  - { use: thames-theory, when: *normal }
  - { use: thermodynamic, label: thermodynamic, intervals: 10, when: *regression }
  - { use: stepping-stone, label: stepping-stone, intervals: 10, when: *regression }
  - { use: thermodynamic-exact, when: *normal }
  - {
      use: thermodynamic-population,
      label: thermodynamic-population,
      intervals: 4,
      sampler: { draws: 400, warmUp: 100 },
      when: *normal,
    }
  - { use: mc, when: *curved }
  - { use: im, when: *regression }
  - { use: im-rao-blackwell, when: *regression }
  - { use: im-coupled, when: *regression }
  - { use: imcv, when: *regression }
  - { use: imcv-coef, when: *regression }
  - { use: imcv-adaptive, when: *normal }
  - {
      use: imcv-evidence,
      label: imcv-evidence,
      proposal: { use: fixed-nodes, range: [-8, 9] },
      when: { problem: g-prior },
    }
  - { use: volume-tessellation, when: *regression }
  - { use: numerical-lebesgue, when: *regression }
  - { use: harmonic-tail, when: *normal }
  - { use: harmonic-tail-theory, when: *normal }
  - { use: uniform-box, when: *regression }
  - { use: sims-waggoner-zha, when: *regression }
  - { use: harmonic-mean-corrected, when: *regression }
  - { use: gelfand-dey-corrected, when: *regression }
  - { use: uniform-box-corrected, when: *regression }
  - { use: geometric-bridge, when: *regression }
  - { use: nse-scaling, when: *regression }
  - { use: geometric-bridge-min-variance, label: geometric-bridge-min-variance, exponents: 11, when: *regression }
  - { use: geometric-mixture, label: geometric-mixture, exponents: 11, when: *regression }
  - { use: gelfand-dey-complete, when: { problem: trend } }
  - { use: clais, when: *regression }
  - { use: self-normalised-is, when: *regression }
  - { use: umbrella, when: *regression }
  - { use: mixture-bridge, when: *regression }
  - { use: multiple-is, when: *regression }
  - { use: multiple-try, when: *regression }
  - { use: general-bridge, when: *regression }
  - { use: chib-jeliazkov, when: *regression }
  - { use: candidate-kde, when: *regression }
  - { use: bic, when: *regression }
  - { use: kernel-quadrature, label: kernel-quadrature, nodes: 343, when: *regression }
  - { use: power-posterior-is, when: *normal }
  - { use: aic, when: *normal }
  - { use: dic, when: *normal }
  - { use: path-sampling, label: path-sampling, strata: 4, when: *normal }
  - { use: nested, label: nested, particles: 100, when: *normal }
  - { use: vertical-is, label: vertical-is, evaluations: 10000, when: *normal }
  - { use: partial-bayes-factor, when: { problem: flat-prior } }
  - { use: intrinsic-bayes-factor, when: { problem: flat-prior } }
  - { use: fractional-bayes-factor, when: { problem: flat-prior-fraction } }
  - { use: smc, label: smc, pilot: 100, sweeps: 1, when: *normal }
  - {
      use: annealed-is,
      label: annealed-is,
      pilot: 100,
      sweeps: 1,
      schedule: { use: conditional-ess, longestStep: 1 },
      when: *normal,
    }
  - { use: smc-sampler, label: smc-sampler, sampler: { draws: 200, sweeps: 1 }, when: *normal }
  - { use: smc-cess, label: smc-cess, pilot: 100, move: { use: exact }, when: *normal }
  - { use: smc-ess, label: smc-ess, pilot: 100, move: { use: exact }, when: *normal }
  - { use: smc-recycle-naive, label: smc-recycle-naive, pilot: 100, move: { use: exact }, when: *normal }
  - { use: smc-recycle-ess, label: smc-recycle-ess, pilot: 100, move: { use: exact }, when: *normal }
  - { use: smc-recycle-demix, label: smc-recycle-demix, pilot: 100, move: { use: exact }, when: *normal }
  - {
      use: smc-optimal-cooling,
      label: smc-optimal-cooling,
      pilot: 100,
      move: { use: exact },
      schedule: { use: optimal, intervals: 5, fit: laplace },
      when: *normal,
    }
  - { use: cramer-rao-bound, when: { problem: sensors } }
  - { use: pmc, when: *regression }
  - { use: dm-pmc, when: *regression }
  - { use: gr-pmc, when: *regression }
  - { use: lr-pmc, when: *regression }
  - { use: smc-move, when: *regression }
  - { use: dm-smc, when: *regression }
  - { use: gr-smc, when: *regression }
  - { use: lr-smc, when: *regression }
  - { use: m-pmc, when: *regression }
  - { use: mixture-is, when: *regression }
  - { use: widened-smc, when: { problem: two-modes } }
  - { use: lais, when: *normal }
  - { use: plais, when: *normal }
  - { use: rlais, when: *normal }
  - { use: pa-rlais, when: *normal }
  - { use: hmc-lais, when: *normal }
  - { use: compressed-lais, when: *normal }
  - { use: markov-chain-is, when: *normal }
  - { use: parallel-mh, when: *normal }
  - { use: hmc, when: *normal }
  - { use: mh-within-gibbs, when: *normal }
  - { use: apis, label: apis, proposals: 20, when: *normal }
  - { use: amis, label: amis, drawsEach: 250, when: *normal }
  - { use: gibbs-lais, label: gibbs-lais, iterations: 100, when: *normal }
  - { use: gibbs-rlais, label: gibbs-rlais, iterations: 100, when: *normal }
  - { use: gramis, label: gramis, proposals: 10, iterations: 4, when: *normal }
  - { use: gapis, label: gapis, proposals: 10, iterations: 4, when: *normal }
  - { use: o-pmc, label: o-pmc, proposals: 10, iterations: 4, when: *normal }
  - { use: atais, label: atais, iterations: 10, when: { problem: inverse } }
  - { use: atais-evidence, label: atais-evidence, iterations: 10, matrices: 40, when: { problem: inverse } }
  - { use: atais-minibatch, label: atais-minibatch, batches: 3, when: { problem: inverse } }
  - { use: ilis, label: ilis, atais: { iterations: 6 }, matrices: 12, when: { problem: inverse } }
  - { use: conditional-mh, label: conditional-mh, atais: { iterations: 6 }, when: { problem: inverse } }
  - { use: joint-mh, label: joint-mh, degrees: 10, when: { problem: inverse } }
  - { use: joint-adaptive-mh, label: joint-adaptive-mh, degrees: 10, when: { problem: inverse } }
  - { use: joint-mh-within-gibbs, label: joint-mh-within-gibbs, steps: 2, when: { problem: inverse } }
  - { use: profile-maximum, when: { problem: inverse } }
  - { use: zero-variance, when: *regression }
  - { use: control-functional, label: control-functional, centres: 16, when: *regression }
  - { use: vv-cv-exact, label: vv-cv-exact, centres: 16, when: *regression }
  - { use: stein-cv, label: stein-cv, centres: 16, epochs: 20, when: *regression }
  - { use: vv-cv-fixed, label: vv-cv-fixed, centres: 16, epochs: 20, when: *regression }
  - { use: vv-cv-learnt, label: vv-cv-learnt, centres: 16, epochs: 20, when: *regression }
  - { use: neural-cv, label: neural-cv, centres: 16, epochs: 20, when: *regression }
  - { use: vv-cv-convex, label: vv-cv-convex, centres: 16, iterations: 2, when: *regression }
  - {
      use: unbiased-path-sampling,
      label: unbiased-path-sampling,
      replicates: 5,
      ladder: [0, 0.5, 1],
      pilots: 20,
      slopePilots: 3,
      when: *normal,
    }
  - { use: unbiased-mcmc, label: unbiased-mcmc, replicates: 20, when: { problem: shifted } }
  - { use: unbiased-cv, label: unbiased-cv, replicates: 10, warmUp: 10, iterations: 25, when: { problem: stackloss } }
  - { use: rbm-ais, label: rbm-ais, schedule: { use: linear, intervals: 20 }, when: { problem: rbm } }
  - {
      use: rbm-ais-ratio,
      label: rbm-ais-ratio,
      schedule: { use: linear, intervals: 20 },
      warmUp: 20,
      when: { problem: rbm-pair },
    }
  - { use: dbn-bound, label: dbn-bound, schedule: { use: linear, intervals: 20 }, when: { problem: dbn } }
  - {
      use: bernoulli-mixture,
      label: bernoulli-mixture,
      components: 4,
      pseudoCount: 1.0e-9,
      when: { problem: four-patterns },
    }
  - { use: chib-style, when: { problem: topics } }
  - { use: left-to-right, when: { problem: topics } }
  - { use: estimated-theta, when: { problem: topics } }
  - { use: topic-harmonic-mean, when: { problem: topics } }
  - { use: topic-prior-mc, when: { problem: topics } }
  - { use: is-iterated-pseudocounts, when: { problem: topics } }
  - { use: is-token-proposal, when: { problem: topics } }
  - {
      use: topic-annealed-is,
      label: topic-annealed-is,
      schedule: { use: linear, intervals: 50 },
      warmUp: 10,
      when: { problem: topics },
    }
  - { use: contour-mc, label: contour-mc, draws: 20000, when: { problem: finite } }
  - { use: contour-mc-energy, label: contour-mc-energy, draws: 20000, when: { problem: finite } }
  - { use: reversible-jump, label: reversible-jump, draws: 20000, when: { problem: finite } }
  - { use: metropolis-frequency, label: metropolis-frequency, draws: 20000, when: { problem: finite } }
  - { use: posterior-predictive, when: { problem: one-unit } }
  - { use: mackay-evidence, label: mackay-evidence, starts: 4, when: { problem: bump } }
  - { use: cd, when: { problem: rbm-gradient } }
  - { use: pop-cd, when: { problem: rbm-gradient } }
  - { use: pop-cd-loo, when: { problem: rbm-gradient } }
  - { use: pop-cd-hidden, when: { problem: rbm-gradient } }
  - { use: pop-cd-mixture, when: { problem: rbm-gradient } }
  - { use: pcd, label: pcd, warmUp: 10, when: { problem: rbm-gradient } }
  - { use: parallel-tempering, label: parallel-tempering, intervals: 2, warmUp: 10, when: { problem: rbm-gradient } }
  - {
      use: gradient-error,
      label: gradient-error,
      method: pop-cd,
      iterations: 4,
      keepMean: true,
      when: { problem: rbm-gradient },
    }
  - {
      use: training-curve,
      label: training-curve,
      updates: 5,
      scorer: { use: rbm-ais, particles: 20, schedule: { use: linear, intervals: 5 } },
      when: { problem: rbm-gradient },
    }
  - {
      use: resample-move,
      label: resample-move,
      particles: 50,
      sweeps: 2,
      threshold: 0.95,
      when: { problem: [rbm, classifier] },
    }
  - {
      use: adaptive-resample-move,
      label: adaptive-resample-move,
      particles: 50,
      sweeps: 2,
      growBelow: 0.95,
      when: { problem: [rbm, classifier] },
    }
  - {
      use: arm-anticipate,
      label: arm-anticipate,
      particles: 50,
      sweeps: 2,
      growBelow: 0.95,
      when: { problem: classifier },
    }
  - {
      use: arm-reseed,
      label: arm-reseed,
      particles: 50,
      sweeps: 2,
      growBelow: 0.95,
      warmUp: 10,
      fewestChains: 20,
      when: { problem: classifier },
    }
  - { use: smc-no-move, when: { problem: classifier } }
  - { use: ep, when: { problem: classifier } }
  - { use: ep-corrected, when: { problem: classifier } }
  - {
      use: ais-hmc,
      label: ais-hmc,
      particles: 20,
      schedule: { use: linear, intervals: 5 },
      stepSize: 0.4,
      leapfrogSteps: 3,
      when: { problem: classifier },
    }
  - {
      use: ais-rmhmc,
      label: ais-rmhmc,
      particles: 5,
      schedule: { use: linear, intervals: 3 },
      stepSize: 0.4,
      leapfrogSteps: 2,
      when: { problem: classifier },
    }
  - {
      use: rbm-ais-moments,
      label: rbm-ais-moments,
      particles: 50,
      knots: 2,
      moments: { chains: 20, warmUp: 5, sweeps: 10 },
      training: { chains: 20, updates: 20, rate: 0.2 },
      schedule: { use: linear, intervals: 4 },
      when: { problem: rbm },
    }
