# A long concrete prop in pure compression, after a published examination: second-order
# effects set its moment.
format: 1
project: {name: Codal de hormigón}
code: EHE-08
materials: {concrete: HA-30, rebar: B500S, exposure: IIa}
concrete_members:
  - id: Puntal
    section: [0.65, 1.0]
    length: 16
    axis_distance: 50 mm
    bars: {top: 5Ø20, bottom: 5Ø20}
    forces: {N: 3300}
