# Two permanent actions, an imposed load and wind, after a published examination, which leaves
# out the weight of the pad.
format: 1
project: {name: Zapata con cuatro hipótesis}
code: EHE-08
materials: {concrete: HA-30, rebar: B500S, exposure: IIa, cover: {bottom: 37 mm}}
ground: {allowable_pressure: 0.25 MPa, phi: 30}
actions:
  PP: permanent
  CM: permanent
  SCU: {type: imposed, category: A}
  W: wind
footings:
  - id: Z1
    column: {size: [0.5, 0.5]}
    size: [2.0, 2.0]
    thickness: 0.4
    bars: {x: 19Ø12, y: 13Ø12}
    loads:
      PP: {N: 180, My: 40}
      CM: {N: 70}
      SCU: {N: 220, My: 80}
      W: {N: 140, My: 50}
