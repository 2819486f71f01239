title: The evidence for mixtures of two to four normals in the galaxy velocities
description: >-
  Tables 7 and 8. The velocities of 82 galaxies (Postman, Huchra and Geller 1986) follow a normal mixture with equal or
  unequal variances. The posterior has a copy of each mode for every labelling of the components, so the Gibbs
  sampler permutes the labels after every sweep.
citation: Pajor (2017), Estimating the marginal likelihood using the arithmetic mean identity, Bayesian Analysis 12
notes:
  - >-
    HM and AM are the harmonic mean and the arithmetic mean over the prior, CHM and CAM their corrected forms, and LM is
    Laplace-Metropolis. As in the paper, the region A comes from all the draws and P(A | y) is put at 1.
  - >-
    The truth is a reference value, from a separate importance sampler that was made symmetric in the labels. Table 8
    measures its errors from the paper's own reference, the mean likelihood of 10⁸ prior draws.
  - The mean in equation 34 has a group size too many before the sum of the observations.
  - Velocity 78 is 26.960. R has it as 26.690, which raises log Z by 0.1 to 0.3.
  - >-
    With two components of unequal variance the sampler mixes slowly, so the estimates that rest on its draws depend on
    where it starts. The paper does not give its start; ours is a draw from the prior.
  - The first CAM error of table 8, -0.012, is -0.001 by table 7.
repetitions: 100

sweep:
  model:
    2 unequal: { components: 2, variances: unequal, logZ: -232.878 }
    3 unequal: { components: 3, variances: unequal, logZ: -226.792 }
    4 unequal: { components: 4, variances: unequal, logZ: -226.609 }
    2 equal: { components: 2, variances: equal, logZ: -239.758 }
    3 equal: { components: 3, variances: equal, logZ: -226.807 }
    4 equal: { components: 4, variances: equal, logZ: -225.957 }
target:
  use: finite-mixture
  data: { file: galaxy-velocities.csv, response: velocity_corrected }
  components: $model.components
  variances: $model.variances
  prior: { mean: 20, variance: 100, shape: 3, rate: 20, concentration: 1 }
  truth: { logZ: { value: $model.logZ, stdError: 0.015 } }
sampler: { use: gibbs, draws: 30000, warmUp: 1000, chains: 1 }
estimators:
  - { use: harmonic-mean, label: HM }
  - { use: corrected-harmonic-mean, label: CHM, split: false }
  - { use: laplace-metropolis, label: LM, coordinates: original }
  - { use: prior-mc, label: AM }
  - { use: corrected-arithmetic-mean, label: CAM, split: false, region: box-and-level }
  - { use: chib, label: Chib at the best draw }
  - { use: chib, label: Chib at the best likelihood, at: best-likelihood }

profiles:
  quick: { repetitions: 6, sampler.draws: 3000, sampler.warmUp: 200 }

measures:
  shortfall: { use: bias, factor: -1, title: Truth less estimate }

published:
  - table: Table 7
    repetitions: 100
    along: &models { model: [2 unequal, 3 unequal, 4 unequal, 2 equal, 3 equal, 4 equal] }
    figures:
      - estimator: HM
        measure: mean
        values:
          - value: -229.842
            standardDeviation: 2.055
            note: >-
              Ours is -228.1 ± 0.3 at 50 repetitions, and a separate implementation gives -228.5 ± 0.2 at 100.
          - { value: -221.481, standardDeviation: 1.101 }
          - { value: -221.615, standardDeviation: 0.734 }
          - { value: -236.056, standardDeviation: 0.961 }
          - { value: -220.213, standardDeviation: 0.817 }
          - { value: -219.841, standardDeviation: 0.786 }
      - estimator: HM
        measure: standardDeviation
        values: [2.055, 1.101, 0.734, 0.961, 0.817, 0.786]
      - estimator: CHM
        measure: mean
        values:
          - value: -234.963
            standardDeviation: 1.546
            note: >-
              Ours is -234.07 ± 0.18 at 50 repetitions, and a separate implementation gives -234.42 ± 0.14 at 100.
          - { value: -227.321, standardDeviation: 0.795 }
          - { value: -227.079, standardDeviation: 0.538 }
          - value: -240.461
            standardDeviation: 0.903
            note: >-
              Ours is -240.96 ± 0.12 at 50 repetitions, and a separate implementation gives -240.76 ± 0.07 at 100.
          - { value: -227.594, standardDeviation: 0.552 }
          - { value: -226.531, standardDeviation: 0.590 }
      - estimator: CHM
        measure: standardDeviation
        values: [1.546, 0.795, 0.538, 0.903, 0.552, 0.590]
      - estimator: LM
        measure: mean
        values:
          - value: -226.382
            standardDeviation: 0.561
            note: >-
              Ours is -227.91 ± 0.09 at 50 repetitions, and a separate implementation gives -227.81 ± 0.07 at 100. The
              wrong constant of the other columns accounts for only 0.69 of the gap.
          - value: -211.976
            standardDeviation: 0.108
            explanation: &constant The printed estimate is too high by half of log 2 for each mean, as in table 2.
          - { value: -210.820, standardDeviation: 0.145, explanation: *constant }
          - { value: -236.133, standardDeviation: 0.106, explanation: *constant }
          - { value: -216.273, standardDeviation: 0.021, explanation: *constant }
          - { value: -213.497, standardDeviation: 0.097, explanation: *constant }
      - estimator: LM
        measure: standardDeviation
        values: [0.561, 0.108, 0.145, 0.106, 0.021, 0.097]
      - estimator: AM
        measure: mean
        values:
          - { value: -233.315, standardDeviation: 1.005 }
          - { value: -227.723, standardDeviation: 1.296 }
          - { value: -227.454, standardDeviation: 1.191 }
          - { value: -239.825, standardDeviation: 0.284 }
          - { value: -228.111, standardDeviation: 1.768 }
          - { value: -227.115, standardDeviation: 1.569 }
      - estimator: AM
        measure: standardDeviation
        values: [1.005, 1.296, 1.191, 0.284, 1.768, 1.569]
      - estimator: CAM
        measure: mean
        values:
          - value: -232.890
            standardDeviation: 0.192
            note: &missed >-
              Ours is -234.0 with a deviation of 1.3 at 50 repetitions, and a separate implementation gives -234.2 and
              1.3 at 100. One variance is near 4 and the other far larger, so the inverse gamma matched to both, of
              shape 3 and scale 60, all but misses the smaller. How the paper avoids that is not known.
          - { value: -227.098, standardDeviation: 0.649 }
          - { value: -227.000, standardDeviation: 0.962 }
          - { value: -239.765, standardDeviation: 0.051 }
          - { value: -226.824, standardDeviation: 0.260 }
          - { value: -226.428, standardDeviation: 0.805 }
      - estimator: CAM
        measure: standardDeviation
        values:
          - { value: 0.192, note: *missed }
          - 0.649
          - 0.962
          - 0.051
          - value: 0.260
            note: &spread >-
              Our deviation is 0.61 ± 0.07 at 50 repetitions, and a separate implementation gives 0.53 at 100.
          - 0.805
      - estimator: Chib at the best draw
        measure: mean
        note: &high >-
          The printed estimates lie 1 to 2.7 above the paper's own references. At 12 repetitions ours are within 0.07 of
          our references, which come by another method. With unequal variances, the wrong constant of Laplace-Metropolis
          would account for all but 0.3 of the gap, but nothing shows that it is the cause.
        values:
          - { value: -231.940, standardDeviation: 0.094 }
          - { value: -225.692, standardDeviation: 0.027 }
          - { value: -225.141, standardDeviation: 0.091 }
          - { value: -238.565, standardDeviation: 1.117 }
          - { value: -224.904, standardDeviation: 1.192 }
          - { value: -223.352, standardDeviation: 1.095 }
      - estimator: Chib at the best draw
        measure: standardDeviation
        note: &noisy >-
          These are the spreads of estimates that are 1 to 2.7 too high. Ours meet the references, with deviations of
          0.006 to 0.16 at 12 repetitions.
        values: [0.094, 0.027, 0.091, 1.117, 1.192, 1.095]
      - estimator: Chib at the best likelihood
        measure: mean
        note: *high
        values:
          - { value: -231.894, standardDeviation: 0.737 }
          - { value: -225.659, standardDeviation: 0.212 }
          - { value: -225.209, standardDeviation: 0.271 }
          - { value: -238.566, standardDeviation: 1.115 }
          - { value: -224.837, standardDeviation: 1.119 }
          - { value: -224.036, standardDeviation: 1.054 }
      - estimator: Chib at the best likelihood
        measure: standardDeviation
        note: *noisy
        values: [0.737, 0.212, 0.271, 1.115, 1.119, 1.054]
  - table: Table 7, references
    along: *models
    measure: truth
    figures:
      - values: [-232.891, -226.775, -226.608, -239.768, -226.812, -226.069]
        note: >-
          The mean likelihood of 10⁸ prior draws, whose error is not printed. With four equal variances that error is
          0.06, by the posterior mean of the likelihood, so the gap of 0.11 is within two of it. Chib's method gives
          -225.94 ± 0.02 there.
      - { values: [null, -226.791, null, -239.764, -226.803, null], note: Neal (1999) }
  - table: Table 8
    repetitions: 100
    along: *models
    figures:
      - estimator: CAM
        measure: shortfall
        values: [{ value: -0.012, note: *missed }, 0.322, 0.392, -0.003, 0.011, 0.358]
      - estimator: CAM
        measure: rmse
        values: [{ value: 0.210, note: *missed }, 0.724, 1.038, 0.050, { value: 0.260, note: *spread }, 0.882]

claims:
  - says: With three components, CAM is within 1 of the reference on average.
    estimator: CAM
    measure: bias
    at: &three { model: [3 unequal, 3 equal] }
    equals: 0
    tolerance: 1
    paperSettingsOnly: true
  - says: There the harmonic mean and Laplace-Metropolis are more than 4 too high.
    estimator: [HM, LM]
    measure: bias
    at: *three
    above: 4
  - says: The harmonic mean overstates log Z for every model.
    estimator: HM
    measure: bias
    above: 0
  - says: With permuted labels, Chib's method meets the reference.
    estimator: Chib at the best draw
    measure: bias
    equals: 0
    tolerance: 0.3
    paperSettingsOnly: true
  - says: CAM has a smaller RMSE than Chib's method.
    estimator: CAM
    measure: rmse
    at: *three
    below: { estimator: Chib at the best draw }
    expect: refuted
    paperSettingsOnly: true

tables:
  - { title: "Table 7: log Z", measure: [mean, standardDeviation], rows: [estimator, measure], columns: model }
  - { title: "Table 8: its error", measure: [shortfall, rmse], rows: [estimator, measure], columns: model }
