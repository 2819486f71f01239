title: Reciprocal estimators and their pseudo-bias on regressions of up to 100 coefficients
description: >-
  Table 2 and figure 2. Every repetition draws T observations of k standard normal predictors, with coefficients and a
  variance from the conjugate prior. The 40,000 posterior draws are exact. HM is the harmonic mean; Unif, Geweke and SWZ
  weight by a box, a truncated normal and the shell of Sims, Waggoner and Zha. C- marks the correction by W(A), the
  weight's mass where the likelihood is as high as any draw's.
citation: Oishi (2026), On simulation pseudo-bias and truncation in the modified harmonic mean estimator, working paper
notes:
  - As in the paper, every weight is fitted to the draws that it averages, and the variance is not logged.
  - The text cuts 10% from each edge of the box. The printed errors are those of 5% at each end, which is used here.
  - The paper's inverse gamma prior with 2.5 has the scale 0.4. Its theorem 1 and its tables print P(A) for W(A).
  - >-
    The paper centres SWZ at the marginal modes, which for the variance is far from the joint mode. The mean of the draws
    is used here: it has the same coefficients, and a variance that is higher by under half a posterior deviation.
  - W(A) is measured with 40,000 points of the normal that has the moments of the draws.
repetitions: 160

sweep:
  size:
    T25 k3: { rows: 25, columns: 3 }
    T100 k3: { rows: 100, columns: 3 }
    T100 k10: { rows: 100, columns: 10 }
    T100 k20: { rows: 100, columns: 20 }
    T100 k40: { rows: 100, columns: 40 }
    T200 k100: { rows: 200, columns: 100 }
target:
  use: conjugate-regression
  data: { simulate: { rows: $size.rows, columns: $size.columns, redraw: true } }
  intercept: false
  prior: { mean: 0, precision: 0.14285714285714285, shape: 3, rate: 0.4 }
sampler: { use: exact, draws: 40000 }
estimators:
  - { use: harmonic-mean, label: HM }
  - {
      use: harmonic-mean-corrected,
      label: C-HM,
      split: false,
      proposal: &normal { use: fitted, coordinates: original },
    }
  - { use: uniform-box, label: Unif, weight: &box { use: uniform, trim: 0.05 } }
  - { use: uniform-box-corrected, label: C-Unif, split: false, weight: *box, proposal: *normal }
  - { use: gelfand-dey, label: Geweke, split: false, coordinates: original }
  - { use: gelfand-dey-corrected, label: C-Geweke, split: false, coordinates: original, proposal: *normal }
  - { use: sims-waggoner-zha, label: SWZ, fit: mean-covariance, split: false, coordinates: original }

profiles:
  quick:
    repetitions: 18
    sweep.size: { T25 k3: { rows: 25, columns: 3 }, T100 k20: { rows: 100, columns: 20 } }

measures:
  regionMass: { quantity: regionMass, title: Mean W(A) }
  errorRatio: { use: medianAbsoluteError, dividedBy: reportedError, title: Median error in reported errors }

published:
  - table: Table 2
    repetitions: 160
    along: { size: [T25 k3, T100 k3, T100 k10, T100 k20, T100 k40, T200 k100] }
    figures:
      - estimator: HM
        measure: bias
        values:
          - { value: 5.48, standardDeviation: 1.37 }
          - { value: 8.35, standardDeviation: 1.40 }
          - { value: 27.10, standardDeviation: 2.33 }
          - { value: 54.85, standardDeviation: 2.86 }
          - { value: 109.91, standardDeviation: 3.45 }
          - { value: 316.91, standardDeviation: 5.59 }
      - { estimator: HM, measure: rmse, values: [5.65, 8.46, 27.20, 54.93, 109.96, 316.96] }
      - estimator: Unif
        measure: bias
        values:
          - { value: 0.11, standardDeviation: 0.33 }
          - { value: 0.08, standardDeviation: 0.42 }
          - { value: 1.30, standardDeviation: 0.83 }
          - { value: 4.14, standardDeviation: 1.34 }
          - { value: 14.12, standardDeviation: 1.91 }
          - { value: 50.19, standardDeviation: 2.78 }
      - { estimator: Unif, measure: rmse, values: [0.35, 0.42, 1.54, 4.35, 14.25, 50.27] }
      - estimator: Geweke
        measure: bias
        values:
          - { value: 0.00, standardDeviation: 0.01 }
          - { value: -0.00, standardDeviation: 0.00 }
          - { value: -0.00, standardDeviation: 0.00 }
          - { value: -0.01, standardDeviation: 0.00 }
          - { value: -0.02, standardDeviation: 0.02 }
          - { value: -0.13, standardDeviation: 0.01 }
      - { estimator: Geweke, measure: rmse, values: [0.01, 0.00, 0.00, 0.01, 0.03, 0.13] }
      - estimator: SWZ
        measure: bias
        values:
          - { value: -0.00, standardDeviation: 0.00 }
          - { value: -0.00, standardDeviation: 0.00 }
          - { value: -0.00, standardDeviation: 0.00 }
          - { value: -0.00, standardDeviation: 0.01 }
          - { value: -0.02, standardDeviation: 0.01 }
          - { value: -0.12, standardDeviation: 0.01 }
      - { estimator: SWZ, measure: rmse, values: [0.00, 0.00, 0.00, 0.01, 0.02, 0.12] }
  - table: Table 2
    repetitions: 160
    along: { size: [T25 k3, T100 k3, T100 k10, T100 k20, T100 k40, T200 k100] }
    notComparable: The paper gives neither the proposal nor the number of points with which it measures W(A).
    figures:
      - estimator: C-HM
        measure: bias
        values:
          - { value: -0.60, standardDeviation: 0.70 }
          - { value: -0.49, standardDeviation: 0.65 }
          - { value: -0.95, standardDeviation: 0.98 }
          - { value: -1.37, standardDeviation: 1.21 }
          - { value: -2.05, standardDeviation: 1.74 }
          - { value: -1.58, standardDeviation: 1.07 }
      - { estimator: C-HM, measure: rmse, values: [0.92, 0.81, 1.36, 1.82, 2.69, 1.90] }
      - { estimator: C-HM, measure: regionMass, values: [4e-03, 3e-04, 3e-12, 6e-24, 3e-47, 1e-133] }
      - estimator: C-Unif
        measure: bias
        values:
          - { value: -0.66, standardDeviation: 0.42 }
          - { value: -0.24, standardDeviation: 0.43 }
          - { value: -0.49, standardDeviation: 0.85 }
          - { value: -0.91, standardDeviation: 1.37 }
          - { value: -1.77, standardDeviation: 2.19 }
          - { value: 0.07, standardDeviation: 2.88 }
      - { estimator: C-Unif, measure: rmse, values: [0.79, 0.49, 0.98, 1.64, 2.82, 2.87] }
      - { estimator: C-Unif, measure: regionMass, values: [0.49, 0.74, 0.19, 0.01, 3e-07, 1e-19] }
      - estimator: C-Geweke
        measure: bias
        values:
          - { value: -0.00, standardDeviation: 0.01 }
          - { value: -0.00, standardDeviation: 0.00 }
          - { value: -0.00, standardDeviation: 0.00 }
          - { value: -0.01, standardDeviation: 0.00 }
          - { value: -0.03, standardDeviation: 0.02 }
          - { value: -0.34, standardDeviation: 0.23 }
      - { estimator: C-Geweke, measure: rmse, values: [0.01, 0.00, 0.01, 0.01, 0.03, 0.41] }
      - { estimator: C-Geweke, measure: regionMass, values: [1.00, 1.00, 1.00, 1.00, 1.00, 0.83] }

claims:
  - says: The harmonic mean overstates log Z by more than the box does, at every size.
    estimator: HM
    measure: bias
    at: &every { size: [T25 k3, T100 k3, T100 k10, T100 k20, T100 k40, T200 k100] }
    above: { estimator: Unif }
  - says: The box in turn has a greater error than Geweke's weight.
    estimator: Unif
    measure: rmse
    at: *every
    above: { estimator: Geweke }
  - says: With 100 observations, the bias of both grows with the number of coefficients.
    estimator: [HM, Unif]
    measure: bias
    at: { size: [T100 k3, T100 k10, T100 k20, T100 k40] }
    increasesAlong: size
  - says: Geweke and SWZ have an RMSE under 1 at every size.
    estimator: [Geweke, SWZ]
    measure: rmse
    at: *every
    below: 1
  - says: It is under 0.05 with up to 40 coefficients.
    estimator: [Geweke, SWZ]
    measure: rmse
    at: { size: [T25 k3, T100 k3, T100 k10, T100 k20, T100 k40] }
    below: 0.05
  - says: The correction removes over 85% of the harmonic mean's bias, and overshoots.
    estimator: C-HM
    measure: bias
    at: *every
    above: { estimator: HM, times: -0.15 }
    below: 0
  - says: Geweke's weight has over 0.8 of its mass where the draws reach.
    estimator: C-Geweke
    measure: regionMass
    at: *every
    above: 0.8
  - says: The prior has under 0.01 of its mass there.
    estimator: C-HM
    measure: regionMass
    at: *every
    below: 0.01
  - says: With 20 coefficients, the harmonic mean reports an error under a fiftieth of its true one.
    estimator: HM
    measure: reportedError
    at: { size: T100 k20 }
    below: { measure: rmse, times: 0.02 }
  - says: With 100, Geweke's bias is the d (d + 3) / 2N = 0.131 that a fit to the same draws costs, to within a tenth.
    estimator: Geweke
    measure: bias
    at: { size: T200 k100 }
    equals: -0.1313
    relativeTolerance: 0.1

tables:
  - title: The error that each estimator reports, beside its true error
    measure: [reportedError, rmse, errorRatio, coverage]
    rows: [size, estimator]
    columns: measure
  - {
      title: "Table 2: the error of log Z",
      measure: [bias, standardDeviation, rmse],
      rows: [size, measure],
      columns: estimator,
    }
  - {
      title: "Table 2 and figure 2b: the mean of W(A)",
      estimator: [C-HM, C-Unif, C-Geweke],
      measure: regionMass,
      rows: size,
      columns: estimator,
    }

plots:
  - title: The true error against the reported one
    measure: rmse
    x: { measure: reportedError }
    logX: true
    logY: true
    curves: [{ label: An honest error, expression: datum.x }]
  - { title: "Figure 2a: the mean error at T = 100 and k = 20", measure: bias, at: { size: T100 k20 }, x: estimator }
