# Purlin, rafter and column of the same shed. The first two are taken as held against buckling,
# and the rafter is too weak in bending.
format: 1
project: {name: Barras de una nave ligera}
code: EHE-08
materials: {steel: S275}
steel_members:
  - id: Correa
    profile: IPE 120
    length: 5
    buckling: {y: 0, z: 0, lt: 0}
    forces: {N: 1.4, My: -3.9, Vz: 4}
  - id: Dintel
    profile: IPE 270
    length: 7.5
    buckling: {y: 0, z: 0, lt: 0}
    forces: {N: 20.99, My: -134.75, Mz: 1.15, Vz: 44.24}
    deflection: {value: 42.3 mm, span: 15 m, limit: 300}
  - id: Pilar
    profile: HEB 200
    length: 7.5
    buckling: {y: 3.75, z: 6.0, lt: 6.0}
    forces: {N: 46.97, My: 68.74, Vz: 19.95}
