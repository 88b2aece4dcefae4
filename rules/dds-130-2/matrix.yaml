- {clause: 130-2-b, title: Purpose and scope, treatment: computed, by: [T-4, U-2, U-4],
   note: Plate of 1 in or more is out of range. Loads other than aircraft are outside the standard.}
- {clause: 130-2-e, title: Loading conditions, treatment: computed, by: [gear_load],
   note: "Landing, storm and moderate parking, and the RAST sea, each fore and aft and athwartships."}
- {clause: 130-2-f, title: Landing loads, treatment: computed}
- {clause: 130-2-g, title: Parking loads, treatment: computed}
- {clause: 130-2-g.1, title: Ship motion factors, treatment: computed}
- {clause: 130-2-g.2, title: Ship motion loads, treatment: computed}
- {clause: 130-2-g.3, title: Wind loads, treatment: computed}
- {clause: 130-2-g.4, title: Ship motion forces, treatment: computed}
- {clause: 130-2-g.5, title: Gear reactions and tiedown force, treatment: computed}
- {clause: 130-2-g.6, title: Critical gear load, treatment: computed, note: Both gears are checked in every case.}
- {clause: 130-2-h, title: Variation in loading due to RAST, treatment: computed}
- {clause: 130-2-h.1, title: RAST landing loads, treatment: computed, by: [landing_load],
   note: The nominal landing load holds.}
- {clause: 130-2-h.2, title: RAST parking loads, treatment: computed}
- {clause: 130-2-i, title: Variation in loading due to skids, treatment: computed}
- {clause: 130-2-j, title: Load distribution, treatment: computed}
- {clause: 130-2-k, title: Tire footprint, treatment: computed,
   note: From a table of two loads. The nomograph of Appendix F is not legible; a derived patch stands in for it.}
- {clause: 130-2-l, title: Skid footprint, treatment: computed}
- {clause: 130-2-m, title: Load pattern by orientation, treatment: computed}
- {clause: 130-2-n, title: New design considerations, treatment: definition,
   note: "Advice only. The notional helicopters are in the library, and every aircraft that a deck lists is checked."}
- {clause: 130-2-o, title: Structural parameters, treatment: definition, note: A continuously welded grillage.}
- {clause: 130-2-o.1, title: Geometry, treatment: computed}
- {clause: 130-2-o.2, title: Effective span, treatment: computed}
- {clause: 130-2-o.3, title: Member properties, treatment: computed}
- {clause: 130-2-p, title: Plating, treatment: computed, note: Buckling is by a stand-in for DDS 100-4.}
- {clause: 130-2-q, title: Stiffeners, treatment: definition, note: The beams are elastic supports of the stiffeners.}
- {clause: 130-2-q.1, title: Regular scantlings, treatment: computed, note: Buckling is by a stand-in for DDS 100-4.}
- {clause: 130-2-q.2, title: Irregular scantlings, treatment: computed, note: A grillage loaded as Table V says.}
- {clause: 130-2-r, title: "Beams, girders and stanchions: analysis", treatment: computed,
   note: For the members that the spec describes.}
- {clause: 130-2-s, title: Material strengths, treatment: definition, by: [plate_allowable_stress, allowable_bending_stress],
   note: The ship specification governs. A spec may give any material.}
- {clause: 130-2-t, title: Criteria for plating, treatment: computed}
- {clause: 130-2-u, title: Criteria for stiffeners, treatment: computed}
- {clause: 130-2-v, title: "Criteria for beams, girders and stanchions", treatment: computed,
   note: Stand-ins for DDS 100-4 unless the spec gives its own allowable stresses.}
- {clause: Appendix G, title: Standard work sheets, treatment: definition, note: Filled in by --report worksheets.}
