format: 1
project: {name: Tanah dan laboratorium}
defaults: {fc: {test: C1}, fy: BjTS 420B}
lab_tests:
  - {id: C1, type: cylinders, diameter: 150, strengths: [31, 33, 29, 35, 30, 32, 34, 28, 31, 33, 30, 36, 32, 29, 31],
     specified: 25, per_test: 3}
  - {id: C2, type: cubes, side: 150, unit: ton, loads: [70, 72, 68], names: [A, B, C]}
  - {id: BJ, type: bars, diameters: 16, yield_loads: [92, 94], tensile_loads: [124, 126], grade: BjTS 420B}
  - {id: FM, type: sieve, openings: [19, 9.5, 4.75, 0], retained: [0, 600, 380, 20]}
  - {id: SG, type: density, dry: 490, ssd: 500, flask: 660, flask_with_sample: 970}
  - {id: SB, type: stress_block, fc: [30, 35], Ec: 27000, eps_0: 0.002}
borings:
  - id: BH
    N_max: 50
    water_table: 2
    readings: [[4, 2, 3, 3], [8, 6, 9, 11], [12, 20, 50/10, 0]]
    layers: [{to: 4, soil: clay}, {to: 12, soil: sand, description: Pasir}]
footings:
  - id: F1
    B: 2
    L: 2
    h: 450
    depth: 1
    bars: D16-200
    column: {b: 350, h: 350, dowels: 4D16}
    soil: {allowable: 120, qc: 40, water_table: 2}
    load_cases: {D: {P: 200}, L: {P: 80}}
    settlement: {limit: 40, years: 25, clay: [{top: 2.5, bottom: 4, Cc: 0.25, e0: 0.9, Cr: 0.04, pc: 60}]}
piles:
  - {id: TP, type: bored, diameter: 300, head: 1, tip: 10, borings: [BH], tip_average: 8D-4D, sf: 3, lateral: 12,
     uplift: 60, bars: 6D13, rated: 600}
pile_caps:
  - {id: PC1, pile: TP, count: 2, spacing: 0.9, edge: 0.35, h: 600, bars: D16-125, tie_beam: true, unit_weight: 18,
     column: {b: 350, h: 350, fc: 30, dowels: 8D16},
     service_loads: [{name: S, P: 300, Mx: 5, My: 20, Vx: 8}], loads: [{name: U, P: 420, Mx: 7, My: 28}]}
  - {id: PC2, pile: TP, positions: [[-0.6, -0.5], [0.6, -0.5], [0.6, 0.6], [-0.6, 0.4]], h: 550, bars: D16-150,
     top_bars: D13-200, column: {b: 400, h: 400, dowels: 8D16}, load_cases: {D: {P: 500}, L: {P: 150, My: 30}}}
