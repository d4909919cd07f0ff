format: 1
project: {name: Contoh beku balok pelat dan tangga}
defaults: {fc: 25, fy: 420, fyt: 280}
slabs:
  - id: P1
    h: 130
    support: continuous
    spans: [3.6, 4.0, 4.0, 3.6]
    end_support: spandrel
    finishes: fragile
    sustained_live: 0.3
    Ec: 23000
    layers: [{name: Spesi, thickness: 20}, {name: Granit, thickness: 15, unit_weight: 27}, {name: ME, load: 30 kg/m2}]
    live: 2.5
    partitions: true
    bottom: {x: D10-150, y: D8-200}
    top: {x: D10-125}
  - id: P2
    h: 120
    lx: 3.5
    ly: 5
    edges: continuous
    beams: {long: {b: 250, h: 450}, short: {b: 200, h: 350}}
    occupancy: dwelling
    coefficients: {Clx: 34, Cly: 18, Ctx: 73, Cty: 57}
    bottom: M8-150
    top: M8-150
  - {id: P3, h: 120, lx: 3, ly: 3, edges: simple, moments: {Mlx: 4, Mly: 4, Mtx: 0, Mty: 0, Vu: 15}, bottom: D10-200}
stairs:
  - {id: T1, h: 200, cover: 25, riser: 170, tread: 300, steps: 8, landing: 1.2, lower_landing: 1.0, support: fixed,
     live: 3, bottom: D13-125, top: D13-150, shrinkage: D10-200}
beams:
  - id: B1
    use: beam
    b: 350
    h: 700
    flange: {width: 900, thickness: 100, shape: L}
    exposure: dry
    torsion: compatibility
    beta1_test: 0.868
    sections:
      - {name: kiri, at: support, top: [4D22, 2D19], bottom: 2D22+1D19, side: 4D13, stirrups: 3D10-100,
         Mu: [-380, 120], Vu: [-220, 40], Tu: 45, Ms: -260}
      - name: tengah
        bottom: {area: 5500, depth: 610}
        stirrups: D10-150
        load_cases: {D: {M: 500, V: 60, T: 1}, L: {M: 300, V: 30}}
  - id: B2
    use: ring-balk
    b: 200
    h: 300
    cover: 40
    support: cantilever
    span: 1.8
    self_weight: false
    shear_at_d: true
    flange: {thickness: 100, clear_spacing: 2.8}
    line_loads: {D: 5, SIDL: 1, L: 1, Lr: 2, R: 1}
    sections: [{name: pangkal, top: 3D13, stirrups: D10-100}]
