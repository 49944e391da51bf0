# A thick pad on dry sand, after a published worked example. The bars are enough for the tie
# but not for the minimum.
format: 1
project: {name: Zapata maciza en terreno arenoso}
code: EHE-08
materials: {concrete: HA-25, rebar: B400S, exposure: IIa, cover: {bottom: 40 mm, side: 70 mm}}
ground:
  water_table: 4 m
  layers:
    - {name: Relleno, kind: fill, thickness: 1 m, unit_weight: 17}
    - {name: Arena, kind: granular, thickness: 3 m, unit_weight: 19, saturated_weight: 20,
       phi: 32, spt: 20, E: 18 MPa, poisson: 0.3}
    - {name: Arcilla, kind: cohesive, thickness: 5 m, unit_weight: 19, saturated_weight: 20,
       phi: 24, cohesion: 10 kPa, qu: 160 kPa, E: 26 MPa, poisson: 0.3}
limits: {structure: isostatic}
actions:
  G: permanent
  Q: {type: imposed, category: A}
footings:
  - id: Z1
    column: {size: [0.2, 0.2]}
    size: [1.6, 1.6]
    thickness: 1.0
    bars: {x: 6Ø12, y: 6Ø12}
    neighbours: [{distance: 5 m, size: 1.6 m, settlement: 12 mm}]
    loads:
      G: {N: 500, Vx: 40, My: -50}
      Q: {N: 200, Vx: 10}
