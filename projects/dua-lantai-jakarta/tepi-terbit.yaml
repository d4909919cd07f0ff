# The edge footing as published, which fails: its source checked the effective width only, not the peak pressure.
format: 1

project:
  name: Fondasi Tepi Menurut Laporan Asal
  location: Jakarta Pusat, DKI Jakarta
  number: CONTOH-STR-002
  revision: 0
  date: 2026-12-20
  notes:
    - >-
      Laporan ini adalah contoh rancangan yang tidak aman. Ukuran, beban 315 kN, dan tekanan izin berasal dari laporan
      pengabdian kepada masyarakat Program Studi Teknik Sipil, Universitas Kristen Indonesia (2017). Seperti pada
      laporan itu, beban yang sama dipakai sebagai beban layan dan beban terfaktor. Tulangan hanya ilustrasi.

footings:
  - id: F2
    description: Fondasi kolom tepi tanpa sloof pengimbang
    B: 1.5
    L: 2.0
    h: 400
    d: 316
    depth: 1.5
    fc: 25
    fy: 400
    cover: 75
    bars: D16-200
    column: {b: 350, h: 350, x: 0.375}
    soil: {allowable: 276.7, unit_weight: 16}
    service_loads: [{name: S1, P: 315}]
    loads: [{name: U1, P: 315}]
