title: Every control variate, on a normal and on logistic regressions
description: >-
  The posterior mean and second moment from 2000 draws, as a variance reduction factor (VRF) over the plain mean of the
  sampler's draws. The sampler is exact on the normal, and Hamiltonian on the regressions. Every method has its defaults,
  but the kernel fits take 50 centres to save time. "control-functional 200" shows what the default of 200 adds.
notes:
  - >-
    The Stein control variates correct the sampler's draws, at one more gradient each. The im family runs a chain of its
    own from a Student proposal at the mode, so its VRF holds the change of sampler too. "VRF over im" takes that out.
  - >-
    The cost-adjusted VRF counts densities and gradients, those of the warm-up and the search for a mode included. It
    leaves out the arithmetic of a fit, which the table of times shows.
  - Under a normal, zero-variance integrates both moments exactly. Its VRF there measures only rounding.
  - >-
    On the regressions, "zero-variance 2" is more precise than the reference value. Its coverage and RMSE there show the
    reference's error; its VRF does not depend on the reference.
  - imcv-adaptive needs a normal proposal. On the normal target it would start at the target itself, so it is widened.
repetitions: 40

sweep:
  problem:
    normal:
      target: { use: gaussian, dimension: 5, mean: 1, correlation: 0.5 }
      sampler: exact
      inflation: 1.2
    ripley:
      target:
        use: logistic-regression
        data: { file: ripley-synth-train.csv, response: class }
        reference: &reference # Streams of its own, and far more draws than any variant.
          estimators:
            [
              {
                use: imcv,
                proposal: { use: laplace, degrees: 30 },
                draws: 20000,
                quantities: &moments [mean, secondMoment],
              },
            ]
          repetitions: 20
      sampler: hmc
      inflation: 1
    pima:
      target:
        {
          use: logistic-regression,
          data: { file: pima-532.csv, response: type },
          standardise: true,
          reference: *reference,
        }
      sampler: hmc
      inflation: 1
target: $problem.target
sampler: { use: $problem.sampler, draws: 2000 }
estimators:
  - { use: mc, label: mc, quantities: *moments }
  - { use: zero-variance, label: zero-variance 1, quantities: *moments, degree: 1 }
  - { use: zero-variance, label: zero-variance 2, quantities: *moments }
  - { use: control-functional, label: control-functional 200, quantities: *moments }
  - { use: control-functional, label: control-functional, <<: &kernel { quantities: *moments, centres: 50 } }
  - { use: stein-cv, label: stein-cv, <<: *kernel }
  - { use: vv-cv-fixed, label: vv-cv-fixed, <<: *kernel }
  - { use: vv-cv-learnt, label: vv-cv-learnt, <<: *kernel }
  - { use: vv-cv-exact, label: vv-cv-exact, <<: *kernel }
  - { use: vv-cv-convex, label: vv-cv-convex, <<: *kernel }
  - { use: neural-cv, label: neural-cv, <<: *kernel }
  - { use: im, label: im, <<: &chain { quantities: *moments, proposal: { use: laplace, degrees: 30 } } }
  - { use: im-rao-blackwell, label: im-rao-blackwell, <<: *chain }
  - { use: im-coupled, label: im-coupled, <<: *chain }
  - { use: imcv, label: imcv, <<: *chain }
  - { use: imcv-coef, label: imcv-coef, <<: *chain }
  - {
      use: imcv-adaptive,
      label: imcv-adaptive,
      quantities: *moments,
      proposal: { use: laplace, inflation: $problem.inflation },
    }
versus: mc

profiles:
  quick: { repetitions: 5, sweep.problem.pima: null, sweep.problem.ripley.target.reference.repetitions: 5 }

measures:
  gain: { use: vrf, quantity: mean, overCoordinates: median, title: Median VRF }
  netGain: { use: costAdjustedVrf, quantity: mean, overCoordinates: median, title: Median cost-adjusted VRF }
  overChain: { use: vrf, quantity: mean, versus: im, overCoordinates: median, title: Median VRF over im }
  reported: { use: reportedError, quantity: mean, overCoordinates: mean, title: Own standard error }
  actual: { use: standardDeviation, quantity: mean, overCoordinates: mean, title: Standard deviation }

claims:
  - says: Every Stein control variate repays its gradients, for the posterior mean.
    estimator: [zero-variance 1, zero-variance 2, control-functional, stein-cv, vv-cv-fixed, vv-cv-learnt, vv-cv-exact]
    measure: netGain
    above: 1
  - says: On the regressions, polynomials of degree 2 beat every kernel and imcv, cost included.
    estimator: zero-variance 2
    measure: netGain
    at: { problem: [ripley, pima] }
    above:
      {
        estimator: [control-functional 200, control-functional, stein-cv, vv-cv-fixed, vv-cv-learnt, vv-cv-exact, imcv],
      }
  - { says: imcv improves on its own chain., estimator: imcv, measure: overChain, above: 1 }
  - says: The kernel control variates are unbiased on the normal.
    estimator: [control-functional, stein-cv, vv-cv-fixed, vv-cv-learnt, vv-cv-exact]
    measure: bias
    quantity: *moments
    at: { problem: normal }
    equals: 0

tables:
  - {
      title: "The mean: the VRF without and with cost",
      measure: [gain, netGain],
      <<: &layout { rows: estimator, columns: [problem, measure] },
    }
  - { title: "The second moment: the same", measure: [gain, netGain], quantity: secondMoment, <<: *layout }
  - {
      title: The im family against its own chain,
      estimator: [im-rao-blackwell, im-coupled, imcv, imcv-coef],
      measure: overChain,
      <<: *layout,
    }
  - { title: What a repetition costs, measure: [evaluations, seconds], <<: *layout }
  - { title: Each method's own error beside its actual one, measure: [reported, actual], <<: *layout }

plots:
  - {
      title: The VRF of the mean on the regressions,
      measure: gain,
      at: &regressions { problem: [ripley, pima] },
      x: problem,
      logY: true,
    }
  - { title: The same with cost, measure: netGain, at: *regressions, x: problem, logY: true }
