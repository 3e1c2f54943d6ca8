claims:
  - where: Abstract and Section 6
    kind: bifurcation
    for: some
    claims:
      - {id: sec-6.transcritical, says: The map has a transcritical bifurcation, point: E_0, vary: {b: c}, type: transcritical}
      - {id: sec-6.pitchfork, says: The map has a pitchfork bifurcation, point: E_0, vary: {b: c}, type: pitchfork}
      - {id: sec-6.flip, says: The map has a period-doubling bifurcation, point: E_1, vary: {rho: 2}, type: flip}
