# A thin pad on clay with its column at one side, after a published worked example. An accidental
# push defeats bearing and sliding.
format: 1
project: {name: Zapata de borde en terreno arcilloso}
code: EHE-08
materials: {concrete: HA-25, rebar: B500S, exposure: IIa, cover: {bottom: 40 mm, side: 70 mm}}
ground:
  water_table: 7 m
  layers:
    - {name: Relleno, kind: fill, thickness: 1 m, unit_weight: 17}
    - {name: Arcilla, kind: cohesive, thickness: 6 m, unit_weight: 19, saturated_weight: 20,
       phi: 24, cohesion: 10 kPa, qu: 160 kPa, E: 30 MPa, poisson: 0.3}
    - {name: Arena, kind: granular, thickness: 4 m, unit_weight: 19, saturated_weight: 20,
       phi: 32, E: 18 MPa, poisson: 0.3}
limits: {structure: isostatic}
seismic: {ac: 0.17}
actions:
  G: permanent
  Q: {type: imposed, category: A}
  A: accidental
footings:
  - id: Z1
    column: {size: [0.2, 0.2], offset: [0, -0.7]}
    size: [1.6, 1.6]
    thickness: 0.25
    depth: 2.0
    backfill: false
    bars: {x: 8Ø16, y: 13Ø16}
    neighbours: [{distance: 5 m, size: 1.6 m, settlement: 12 mm}]
    loads:
      G: {N: 200, My: 20}
      Q: {N: 100}
      A: {Vx: 200, Vy: 200}
