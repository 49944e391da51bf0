# The lightly loaded pad of a published annex for a shed, whose design load is 1.35 × 82.98 kN.
# Only the minimum steel falls short.
format: 1
project: {name: Cimiento de una nave ligera}
code: CE-2021
materials: {concrete: HA-25, rebar: B500S, exposure: XC2, cover: {bottom: 75 mm}}
ground: {allowable_pressure: 200 kPa, phi: 30}
actions:
  G: permanent
footings:
  - id: Z1
    column: {profile: HEB 200, plate: [350 mm, 350 mm]}
    size: [2.25, 2.25]
    thickness: 0.6
    bars: {x: 11Ø12, y: 11Ø12}
    loads:
      G: {N: 82.98}
