# The pad of FoundationDesign's README, with bars that pass.
format: 1
project: {name: Pad}
materials: {concrete: C30/37, rebar: B500S, cover: {bottom: 40 mm}}
ground: {allowable_pressure: 200 kPa, phi: 30}
actions:
  G: permanent
  Q: {type: imposed, category: A}
footings:
  - id: P
    column: {size: [0.4, 0.4]}
    size: [2.5, 2.5]
    thickness: 0.65
    bars: {x: 12Ø16, y: 12Ø16}
    loads: {G: {N: 800}, Q: {N: 300}}
