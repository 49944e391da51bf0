# A house on piers that go through a fill to firm clay. Every load and soil figure is invented.
format: 1
project:
  name: Vivienda unifamiliar sobre pozos
  location: Aranda de Duero (Burgos)
  date: 2026-12-21
  revision: A
  introduction: >
    Vivienda de dos plantas sobre seis pilares. El relleno de la parcela no sirve de apoyo, así que cada zapata
    descansa en un pozo de hormigón pobre que llega a la arcilla.
    Es un ejemplo: las cargas y los datos del terreno son inventados.
code: CE-2021
materials: {concrete: HA-25/B/20/XC2, rebar: B500S}
ground:
  water_table: 5.5 m
  layers:
    - {name: Relleno antrópico, kind: fill, thickness: 2.4 m, unit_weight: 17}
    - {name: Arcilla firme, kind: cohesive, thickness: 9 m, unit_weight: 19.5, saturated_weight: 20.5,
       phi: 24, cohesion: 15 kPa, qu: 220 kPa, E: 22 MPa, poisson: 0.3}
actions:
  G: permanent
  Q: {type: imposed, category: A}
  Nieve: {type: snow, altitude: 800 m}
  W+X: wind
  W-X: wind
sizing: {max_ratio: 1, min_size: 1.0}
footing_defaults:
  column: {size: [0.3, 0.3], starters: 4Ø14}
  depth: 0.7 m
footings:
  - id: P1
    at: [0, 0]
    pier: {height: 1.9 m}
    loads:
      G: {N: 150, My: -3, Mx: -3}
      Q: {N: 34}
      Nieve: {N: 5}
      W+X: {N: -4, Vx: 3, My: 4}
      W-X: {N: 4, Vx: -3, My: -4}
  - id: P2
    at: [4, 0]
    pier: {height: 2.2 m}
    loads:
      G: {N: 265, My: 0, Mx: -3}
      Q: {N: 66}
      Nieve: {N: 10}
      W+X: {N: 0, Vx: 3, My: 4}
      W-X: {N: 0, Vx: -3, My: -4}
  - id: P3
    at: [8, 0]
    pier: {height: 2.5 m}
    loads:
      G: {N: 150, My: 3, Mx: -3}
      Q: {N: 34}
      Nieve: {N: 5}
      W+X: {N: 4, Vx: 3, My: 4}
      W-X: {N: -4, Vx: -3, My: -4}
  - id: P4
    at: [0, 4.2]
    pier: {height: 1.9 m}
    loads:
      G: {N: 160, My: -3, Mx: 3}
      Q: {N: 34}
      Nieve: {N: 5}
      W+X: {N: -4, Vx: 3, My: 4}
      W-X: {N: 4, Vx: -3, My: -4}
  - id: P5
    at: [4, 4.2]
    pier: {height: 2.2 m}
    loads:
      G: {N: 275, My: 0, Mx: 3}
      Q: {N: 66}
      Nieve: {N: 10}
      W+X: {N: 0, Vx: 3, My: 4}
      W-X: {N: 0, Vx: -3, My: -4}
  - id: P6
    at: [8, 4.2]
    pier: {height: 2.5 m}
    loads:
      G: {N: 160, My: 3, Mx: 3}
      Q: {N: 34}
      Nieve: {N: 5}
      W+X: {N: 4, Vx: 3, My: 4}
      W-X: {N: -4, Vx: -3, My: -4}
