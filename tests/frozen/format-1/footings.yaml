format: 1
project:
  name: Contoh beku format 1
  location: Kota Contoh
  owner: Pemilik
  firm: Kantor perencana
  number: 001/STR/2026
  revision: 1.10
  date: 2026-12-20
  logo: logo.svg
  notes: [Semua angka dalam berkas ini rekaan.]
  signatures:
    prepared: {name: , position: Perencana struktur, license: "0000"}
    checked: {position: Pemeriksa}
    approved: {position: Penanggung jawab}
defaults: {fc: K-300, fy: 420, fyt: 280, cover: 75}

soundings:
  - {id: "01", file: short.csv, friction_factor: 0.1}
  - id: S-2
    description: Titik kedua
    file: long.csv
    instrument: {piston: 10, cone: 10, sleeve: 150}
    water_table: 1.0
    columns: {depth: dalam, Cw: satu, Tw: dua}
  - {id: S-3, file: cone.csv, units: {qc: MPa, fs: kPa}}

footings:
  - id: F1
    B: 150 cm
    L: 1.5
    h: 0,4 m
    d: 316
    depth: 1.5
    bars: 8D16
    column: {b: 350, h: 350}
    soil: {allowable: 2.8 kg/cm2, qc: 8, unit_weight: 16}
    service_loads: [{name: S1, P: "31,5 ton"}]
    loads: [{name: U1, P: 440}, {name: U2, P: -40}]
  - id: F2
    description: Kolom sudut dengan momen dua arah
    B: 2.2
    L: 2.6
    h: 500
    depth: 1.8
    fc: 30
    fy: 400
    cover: 50
    lean_concrete: true
    hooks: true
    bars: {x: D16-150, y: D19-200}
    top_bars: D13-125
    column: {b: 400, h: 500, x: 0.85, y: -1.0, fc: 35, dowels: 10D19}
    tie_beam: {span: 5, span_x: 4.5, span_y: 6}
    soil:
      soundings: [S-2, S-3]
      method: schmertmann-clay
      sf: 3
      unit_weight: 1.7 t/m3
      water_table: 1.2
      friction: 0.35
      sf_overturning: 1.5
      sf_sliding: 1.5
    load_cases:
      D: {P: 300, Mx: 10, My: -5, Vx: 4, Vy: 6}
      SIDL: {P: 60}
      L: {P: 120, Mx: 5}
      Lr: {P: 20}
      R: {P: 10}
    service_loads: [{name: Gempa, P: 350, Mx: 260, My: 170, Vx: 40, Vy: 60}]
    loads: [{name: Gempa, P: 380, Mx: 370, My: 240}]
  - {id: F3, B: 1.2, L: 1.2, h: 300, depth: 1, column: {b: 300, h: 300, y: 0.45}, tie_beam: true}
