version: 1
title: The double-link frame with links of shells
description: >-
  The frame with which Kaffah and Suswanto checked their Abaqus model, with line elements and with 20 mm shells for
  its links. Both published forces are Abaqus results of a cyclic run. To save time, the cyclic run here has one cycle
  at each of the AISC 341 protocol's last two amplitudes: shell_links_full.yaml has all eighteen.
model: ../../models/vertical_link_frame.yaml
cases:
  line: {}
  shell: {model.modelling: {links: shell, mesh: 20}}
analyses:
  cyclic: {peaks: [16, -16, 24, -24, 0]}
  pushover: {to: 24 mm}
references:
  - quantity: pushover.max_force
    value: 400 kN
    tolerance: 5 %
    kind: other software
    citation: Rahnavard, Hassanipour, Suleiman and Mokhtari (2017), as reported by Kaffah and Suswanto
    indicative: true
    note: One push, without the cyclic hardening that the published run has.
  - &rahnavard
    quantity: cyclic.max_force
    value: 400 kN
    tolerance: 5 %
    kind: other software
    citation: Rahnavard, Hassanipour, Suleiman and Mokhtari (2017), as reported by Kaffah and Suswanto
    note: A shortened protocol, which hardens the links less. Under the full one both models are outside the tolerance.
  - <<: *rahnavard
    value: 389.6 kN
    citation: >-
      Kaffah and Suswanto, "Analisis Perilaku Vertical Eccentrically Braced Frame Menggunakan Profil Tubular Ganda"
