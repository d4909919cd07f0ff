format: 1
project: {name: Portal}
defaults: {fc: 30, fy: 420, fyt: 420}
gravity:
  floors:
    - {name: Kantor, h: 120, layers: [{name: plafon}], occupancy: office, partitions: true}
    - {name: Atap, live: 1}
  walls: [{name: Bata, height: 3, layers: [{name: bata, load: 2.5}]}]
analysis:
  files: [frame.csv]
  program: ETABS 9
  units: {force: kN, length: m}
  cases: {D: DEAD, L: LIVE, Ex: EX, Ey: EY}
  ignore: [{labels: B9, storeys: L1}]
seismic:
  Ss: 0.8
  S1: 0.4
  site_class: SD
  TL: 20
  risk_category: II
  system: SRPMK
  rho: 1.3
  period: {x: 0.2, y: 0.22}
  dynamic_shear: {x: 90, y: 90}
  mass_participation: {x: 95, y: 92}
  p_delta: true
  torsion_amplified: false
  storeys:
    - {name: L1, height: 4, weight: 1000, P: 1300, shear: {x: 90, y: 90}, displacement: {x: 6, y: 5},
       drift: {x: 0.0016, y: 0.0013}, torsion: {x: 1.07, y: 1.04}}
beams:
  - id: B1
    b: 300
    h: 500
    span: 6
    support: end-span
    slab_steel: 300
    from_analysis: {labels: B1}
    sections:
      - {name: tumpuan, top: 4D19, bottom: 3D19, stirrups: 3D10-100, Vg: 70}
      - {name: lapangan, top: 3D19, bottom: 3D19, stirrups: D10-150}
columns:
  - {id: K1, b: 500, h: 500, bars: 12D22, ties: 4D10-125, hoops: 4D13-100, system: SRPMK, rotated: false,
     slenderness: {lu: 3.5, kx: 1, ky: 1}, from_analysis: {labels: "C*", storeys: L1}}
joints:
  - {id: J1, below: K1, above: K1, x: [B1], y: B1, offset_x: 50, offset_y: 0, height: 4}
footings:
  - {id: F1, B: 2.5, L: 2.5, h: 550, depth: 1.5, cover: 75, bars: D16-150, column: {b: 500, h: 500, dowels: 12D22},
     soil: {allowable: 200, friction: 0.5}, from_analysis: {labels: 1}, lever: 0.55}
