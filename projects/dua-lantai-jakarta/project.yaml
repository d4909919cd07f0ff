# The soundings and the 315 kN column load are published; see README.md. Everything else is illustrative.
format: 1

project:
  name: Bangunan Dua Lantai di Jakarta Pusat
  location: Jakarta Pusat, DKI Jakarta
  number: CONTOH-STR-001
  revision: 0
  date: 2026-12-20
  notes:
    - >-
      Laporan ini adalah contoh. Data sondir (Juni 2017) dan beban layan kolom 315 kN berasal dari laporan pengabdian
      kepada masyarakat Program Studi Teknik Sipil, Universitas Kristen Indonesia (2017). Pembagian beban mati dan
      hidup, ukuran, tulangan, dan bentang sloof hanya ilustrasi.

defaults: {fc: 25, fy: 400}

soundings:
  - {id: S-1, file: sondir-S-1.csv, friction_factor: 0.066853, water_table: 4.0}
  - {id: S-2, file: sondir-S-2.csv, friction_factor: 0.066853, water_table: 4.0}

footings:
  - id: F1
    description: Fondasi kolom tengah
    B: 1.5
    L: 1.5
    h: 450
    depth: 1.5
    cover: 75
    bars: D16-200
    column: {b: 350, h: 350, dowels: 8D16}
    soil: &soil
      soundings: [S-1, S-2]
      method: schmertmann-clay
      unit_weight: 16
    load_cases: &loads
      D: {P: 200}
      L: {P: 115}

  - id: F2
    description: Fondasi kolom tepi pada batas lahan, diikat sloof ke kolom tengah
    B: 1.5
    L: 1.5
    h: 450
    depth: 1.5
    cover: 75
    bars: D16-200
    hooks: true
    column: {b: 350, h: 350, x: 0.375, dowels: 8D16}
    tie_beam: {span: 4.0}
    soil: *soil
    load_cases: *loads
