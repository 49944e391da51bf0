# A block of flats between party walls, in a seismic zone. Every load and soil figure is invented.
format: 1
project:
  name: Edificio de viviendas entre medianeras
  location: Murcia
  date: 2026-12-21
  revision: A
  introduction: >
    Edificio de cuatro plantas y veinte pilares de hormigón, entre dos medianeras y a línea de calle.
    Las zapatas de borde y de esquina se centran con vigas, y todas se atan en dos direcciones.
    Es un ejemplo: las cargas y los datos del terreno son inventados.
code: CE-2021
materials: {concrete: HA-30/B/20/XC2, rebar: B500SD}
ground:
  water_table: 7 m
  layers:
    - {name: Relleno, kind: fill, thickness: 0.9 m, unit_weight: 17}
    - {name: Arena limosa, kind: granular, thickness: 5.1 m, unit_weight: 19, phi: 30, spt: 18}
    - {name: Grava arenosa, kind: granular, thickness: 10 m, unit_weight: 20, saturated_weight: 21, phi: 36, spt: 42}
seismic: {ab: 0.15, importance: normal, C: 1.45}
actions:
  G: permanent
  Q: {type: imposed, category: A}
  W+X: wind
  W-X: wind
  W+Y: wind
  W-Y: wind
  Ex: {type: seismic, direction: x}
  Ey: {type: seismic, direction: y}
reactions: {file: reacciones.csv, program: anejo}
sizing: {max_types: 4, max_beam_types: 2}
footing_defaults:
  column: {size: [0.4, 0.4], starters: 8Ø16}
  depth: 1.3 m
footings:
  - {id: P1, column: {edge: [-x, -y]}}
  - {id: P2, column: {edge: [-y]}}
  - {id: P3, column: {edge: [-y]}}
  - {id: P4, column: {edge: [+x, -y]}}
  - {id: P5, column: {edge: [-x]}}
  - {id: P8, column: {edge: [+x]}}
  - {id: P9, column: {edge: [-x]}}
  - {id: P12, column: {edge: [+x]}}
  - {id: P13, column: {edge: [-x]}}
  - {id: P16, column: {edge: [+x]}}
  - {id: P17, column: {edge: [-x]}}
  - {id: P20, column: {edge: [+x]}}
beams:
  - {id: VC1, type: strap, between: [P1, P2]}
  - {id: VC2, type: strap, between: [P4, P3]}
  - {id: VC3, type: strap, between: [P5, P6]}
  - {id: VC4, type: strap, between: [P8, P7]}
  - {id: VC5, type: strap, between: [P9, P10]}
  - {id: VC6, type: strap, between: [P12, P11]}
  - {id: VC7, type: strap, between: [P13, P14]}
  - {id: VC8, type: strap, between: [P16, P15]}
  - {id: VC9, type: strap, between: [P17, P18]}
  - {id: VC10, type: strap, between: [P20, P19]}
  - {id: VC11, type: strap, between: [P1, P5]}
  - {id: VC12, type: strap, between: [P2, P6]}
  - {id: VC13, type: strap, between: [P3, P7]}
  - {id: VC14, type: strap, between: [P4, P8]}
  - {id: VA1, type: tie, between: [P2, P3]}
  - {id: VA2, type: tie, between: [P6, P7]}
  - {id: VA3, type: tie, between: [P10, P11]}
  - {id: VA4, type: tie, between: [P14, P15]}
  - {id: VA5, type: tie, between: [P18, P19]}
  - {id: VA6, type: tie, between: [P5, P9]}
  - {id: VA7, type: tie, between: [P9, P13]}
  - {id: VA8, type: tie, between: [P13, P17]}
  - {id: VA9, type: tie, between: [P6, P10]}
  - {id: VA10, type: tie, between: [P10, P14]}
  - {id: VA11, type: tie, between: [P14, P18]}
  - {id: VA12, type: tie, between: [P7, P11]}
  - {id: VA13, type: tie, between: [P11, P15]}
  - {id: VA14, type: tie, between: [P15, P19]}
  - {id: VA15, type: tie, between: [P8, P12]}
  - {id: VA16, type: tie, between: [P12, P16]}
  - {id: VA17, type: tie, between: [P16, P20]}
