format: 1
project: {name: Contoh beku kolom}
defaults: {fc: 30, fy: 420, fyt: 280, cover: 40}
columns:
  - id: K1
    description: Persegi, bergoyang
    b: 400
    h: 50 cm
    Ec: 25000
    exposure: dry
    bars: 10D22
    bars_per_face: {b: 3, h: 4}
    ties: D10-150
    legs: {x: 4, y: 3}
    alternative: D13-50
    lap: 1100
    shear_method: detailed
    slenderness:
      lu: 4.5
      lu_y: 4.2
      kx: 1.3
      frame_y:
        sway: true
        top: {columns: [{b: 500, h: 400, length: 5}], beams: [{b: 300, h: 600, length: 6}]}
        bottom: {psi: 1}
      beta_dns: 0.5
      EI: b
    loads:
      - {name: U1, P: 1200, Mx: 80, My: [40, -25], Vx: 30, Vy: 60, sway_y: {M: 0, sum_Pu: 9000, sum_Pc: 120000}}
      - {name: U2, P: 900, Mx: [68, -64], sway_x: {M: [73, -63], Q: 0.08}}
    service_loads: [{name: S1, P: 400, Mx: 90, My: [10, 5], Vx: 0, Vy: 0}]
  - id: K2
    diameter: 500
    bars: 7D22
    spiral: D10-50
    holes: [{diameter: 60, x: 40, y: -50}]
    inclination: {angle: 15, towards: y}
    slenderness: {lu: 3.5, lu_x: 3.2, ky: 1, frame_x: {sway: false, top: 2, bottom: 1}, transverse_load: true}
    load_cases:
      D: {P: 600, Mx: [30, -15], Vy: 12}
      L: {P: 250, Mx: 20}
  - id: K3
    b: 300
    h: 300
    bars: [[-90, -90, 19], [90, -90, 19], [-90, 90, D16], [90, 90, Ø16]]
    ties: 2D10-200
