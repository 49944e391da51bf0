# A steel column with a large moment, after a published exercise that factors its loads by 1.6.
# It topples under the factors of DB SE-C.
format: 1
project: {name: Pilar de acero con momento}
code: EHE-08
materials: {concrete: HA-25, rebar: B400S, exposure: IIa, cover: {bottom: 42 mm, side: 70 mm}}
ground: {allowable_pressure: 0.25 N/mm2, phi: 30, unit_weight: 18, base_friction: 20}
actions:
  G: {type: permanent, gamma: 1.6}
footings:
  - id: Z1
    column: {profile: HEB 200, plate: [500 mm, 400 mm]}
    size: [2.6, 1.5]
    thickness: 0.5
    bars: {x: 8Ø16, y: 10Ø16}
    loads:
      G: {N: 140, Vx: 30, My: 140}
