title: Reciprocal estimators against sequential Monte Carlo on two New Keynesian models
description: >-
  Table 4 and figure 3. Every repetition draws parameters from the prior with its deviations halved, and 160 quarters
  from them. One run of tempered SMC gives both the posterior draws and the value of log Z that errors are measured from.
  The labels are those of the regression experiment.
citation: Oishi (2026), On simulation pseudo-bias and truncation in the modified harmonic mean estimator, working paper
notes:
  - >-
    SMC has an error of its own, which is most of the spread of Geweke and SWZ. Importance, which draws from a Student
    distribution fitted to the particles, is added to show it.
  - The particles are resampled at the end, and SWZ is centred at the best of them, not at the best of 100 searches.
  - >-
    Misprints: the simple model's solution in appendix B.3 holds only for gamma = 1; resampling is at half the particles,
    not of the quarters; the acceptance test lacks a log; and the first temperature is 0.
repetitions: 160

sweep:
  model:
    extended: { inertia: true }
    simple: { inertia: false }
target:
  use: new-keynesian
  inertia: $model.inertia
  data: { simulate: { rows: 160, spread: 0.5, redraw: true } }
sampler:
  use: smc
  draws: 5120
  pilot: 0
  schedule: { use: power, intervals: 50, power: 2 }
  move: { use: random-walk, relativeScale: 0.5 }
  sweeps: 2
  coordinates: original
estimators:
  - { use: smc-sampler, label: SMC }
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
  - { use: sims-waggoner-zha, label: SWZ, fit: best-draw, split: false, coordinates: original }
  - { use: importance, label: Importance, proposal: { use: fitted, degrees: 5 }, draws: 20000 }

profiles:
  quick: { repetitions: 5, sampler.draws: 640, estimators.Importance.draws: 2000 }

measures:
  gap: { use: bias, errorFrom: { estimator: SMC }, title: Mean gap to SMC }
  gapDeviation: { use: standardDeviation, errorFrom: { estimator: SMC }, title: Its deviation }
  rootMeanSquareGap: { use: rmse, errorFrom: { estimator: SMC }, title: RMS gap to SMC }
  gapToImportance: { use: rmse, errorFrom: { estimator: Importance }, title: RMS gap to Importance }
  regionMass: { quantity: regionMass, title: Mean W(A) }

published:
  - table: Table 4
    repetitions: 160
    along: { model: [extended, simple] }
    figures:
      - estimator: HM
        measure: gap
        values:
          - { value: 9.98, standardDeviation: 2.37 }
          - { value: 6.20, standardDeviation: 1.53 }
      - { estimator: HM, measure: rootMeanSquareGap, values: [10.26, 6.39] }
      - estimator: Unif
        measure: gap
        values:
          - { value: 4.06, standardDeviation: 1.31 }
          - { value: 2.29, standardDeviation: 1.00 }
      - { estimator: Unif, measure: rootMeanSquareGap, values: [4.27, 2.50] }
      - estimator: Geweke
        measure: gap
        values:
          - { value: -0.20, standardDeviation: 0.32 }
          - { value: -0.04, standardDeviation: 0.14 }
      - { estimator: Geweke, measure: rootMeanSquareGap, values: [0.38, 0.15] }
      - estimator: SWZ
        measure: gap
        values:
          - { value: -0.23, standardDeviation: 0.32 }
          - { value: -0.11, standardDeviation: 0.13 }
      - { estimator: SWZ, measure: rootMeanSquareGap, values: [0.39, 0.18] }
  - table: Table 4
    repetitions: 160
    along: { model: [extended, simple] }
    notComparable: The paper gives neither the proposal nor the number of points with which it measures W(A).
    figures:
      - estimator: C-HM
        measure: gap
        values:
          - { value: -0.78, standardDeviation: 0.73 }
          - { value: -0.56, standardDeviation: 0.61 }
      - { estimator: C-HM, measure: rootMeanSquareGap, values: [1.07, 0.82] }
      - { estimator: C-HM, measure: regionMass, values: [9e-05, 2e-03] }
      - estimator: C-Unif
        measure: gap
        values:
          - { value: -0.60, standardDeviation: 0.89 }
          - { value: -0.50, standardDeviation: 0.76 }
      - { estimator: C-Unif, measure: rootMeanSquareGap, values: [1.07, 0.90] }
      - { estimator: C-Unif, measure: regionMass, values: [0.02, 0.08] }
      - estimator: C-Geweke
        measure: gap
        values:
          - { value: -0.24, standardDeviation: 0.32 }
          - { value: -0.11, standardDeviation: 0.13 }
      - { estimator: C-Geweke, measure: rootMeanSquareGap, values: [0.40, 0.18] }
      - { estimator: C-Geweke, measure: regionMass, values: [0.96, 0.93] }

claims:
  - says: The harmonic mean overstates log Z by more than the box does.
    estimator: HM
    measure: gap
    above: { estimator: Unif }
  - says: The box overstates it by more than Geweke's weight.
    estimator: Unif
    measure: gap
    above: { estimator: Geweke }
  - says: Both are further off in the extended model.
    estimator: [HM, Unif]
    measure: gap
    at: { model: extended }
    above: { at: { model: simple } }
  - says: Geweke and SWZ are within 1 of SMC.
    estimator: [Geweke, SWZ]
    measure: rootMeanSquareGap
    below: 1
    paperSettingsOnly: true
  - says: The correction removes over 85% of the harmonic mean's gap, and overshoots.
    estimator: C-HM
    measure: gap
    above: { estimator: HM, times: -0.15 }
    below: 0
    paperSettingsOnly: true
  - says: Geweke's weight has over 0.8 of its mass where the draws reach.
    estimator: C-Geweke
    measure: regionMass
    above: 0.8
    paperSettingsOnly: true
  - says: The prior has under 0.01 of its mass there.
    estimator: C-HM
    measure: regionMass
    below: 0.01

tables:
  - title: The error that each estimator reports, beside its distance from the two references
    measure: [reportedError, rootMeanSquareGap, gapToImportance]
    rows: [model, estimator]
    columns: measure
  - title: "Table 4: the estimate less that of SMC"
    estimator: &reciprocal [HM, C-HM, Unif, C-Unif, Geweke, C-Geweke, SWZ]
    measure: [gap, gapDeviation, rootMeanSquareGap]
    rows: [model, measure]
    columns: estimator
  - {
      title: "Table 4 and figure 3b: the mean of W(A)",
      estimator: [C-HM, C-Unif, C-Geweke],
      measure: regionMass,
      rows: model,
      columns: estimator,
    }

plots:
  - { title: "Figure 3a: the mean gap to SMC", estimator: *reciprocal, measure: gap, x: estimator, lines: model }
