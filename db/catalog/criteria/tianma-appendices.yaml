# Tianma TM402CDBW6-1, appendix A (appearance) and appendix B (display). Classes follow section 9. Sizes are in mm.
vendor: Tianma
revision: undated

items:
  - id: a-leakage
    clause: appendix A, leakage
    title: Leakage
    class: major
    kinds: [leakage]
    manual: true
    rows: [allow: 0]

  - id: a-rainbow
    clause: appendix A, rainbow
    title: Rainbow
    class: minor
    kinds: [rainbow]
    manual: true
    requirement: Compare with the limit specimen.
    rows: [allow: review]

  - id: a-polarizer
    clause: appendix A, polarizer
    title: Wrongly attached polarizer
    class: minor
    kinds: [wrong-polarizer]
    manual: true
    rows: [allow: 0]

  - id: a-bubble
    clause: appendix A, polarizer
    title: Bubble between polarizer and glass
    class: minor
    kinds: [polarizer-bubble]
    zones: [A]
    manual: true
    rows:
      - { when: size < 0.3, allow: any }
      - { when: 0.3 <= size <= 0.5, allow: 3 }
      - { when: size > 0.5, allow: 0 }

  - id: a-scratch
    clause: appendix A, polarizer
    title: Scratch on the polarizer
    class: minor
    kinds: [polarizer-scratch]
    zones: [A]
    manual: true
    requirement: Compare with the limit specimen.
    rows: [allow: review]

  - id: a-spot
    clause: appendix A, black spot
    title: Spot that shows unpowered
    class: minor
    kinds: [spot]
    zones: [A]
    drive: unpowered
    rows:
      - { when: size < 0.2, allow: any }
      - { when: 0.2 <= size <= 0.5, allow: 3 }
      - { when: size > 0.5, allow: 0 }

  - id: a-line
    clause: appendix A, black line
    title: Line that shows unpowered
    class: minor
    kinds: [line]
    zones: [A]
    drive: unpowered
    rows:
      - { when: width < 0.02, allow: any }
      - { when: 0.02 <= width <= 0.05 and length <= 2.0, allow: 3 }
      - { when: width > 0.05, allow: 0 }
      - { when: length > 2.0, allow: 0 }

  - id: a-crack
    clause: appendix A, progressive cracks
    title: Progressive crack or other serious damage
    class: major
    kinds: [progressive-crack, serious-damage]
    manual: true
    rows: [allow: 0]

  - id: b-open
    clause: appendix B, open segment or common
    title: Open segment or open common
    class: major
    kinds: [open-segment, open-common, dead-dot, no-display]
    rows: [allow: 0]

  - id: b-short
    clause: appendix B, short
    title: Short
    class: major
    kinds: [short, stuck-dot]
    rows: [allow: 0]

  - id: b-viewing
    clause: appendix B, viewing angle
    title: Wrong viewing angle
    class: minor
    kinds: [wrong-viewing-direction]
    manual: true
    rows: [allow: 0]

  - id: b-contrast
    clause: appendix B, uneven contrast
    title: Uneven contrast
    class: minor
    kinds: [contrast-variation, uneven-contrast]
    zones: [A]
    manual: true
    requirement: Compare with the limit specimen.
    rows: [allow: review]

  - id: b-crosstalk
    clause: appendix B, crosstalk
    title: Crosstalk
    class: minor
    kinds: [crosstalk]
    manual: true
    requirement: Compare with the limit specimen.
    rows: [allow: review]

  - id: b-pinhole
    clause: appendix B, pinholes
    title: Pinhole in a dot
    class: minor
    kinds: [pinhole]
    zones: [A]
    rows:
      - { when: size < 0.1, allow: any }
      - { when: 0.1 <= size <= 0.2, allow: 3 }
      - { when: size > 0.2, allow: 0 }

  - id: b-crack
    clause: appendix B, pinholes
    title: Crack in a dot
    class: minor
    kinds: [segment-crack]
    zones: [A]
    manual: true
    measures: { A: Dimension A of the drawing, D: Dimension D of the drawing }
    rows:
      - { when: A < 0.1, allow: any }
      - { when: 0.1 <= A <= 0.2 and D < 0.25, allow: 2 }
      - allow: 0

  - id: b-spot
    clause: appendix B, black spot
    title: Spot that shows only when driven
    class: minor
    kinds: [spot]
    zones: [A]
    drive: powered
    rows:
      - { when: size < 0.1, allow: any }
      - { when: 0.1 <= size <= 0.2, allow: 3 }
      - { when: size > 0.2, allow: 0 }

  - id: b-line
    clause: appendix B, black line
    title: Line that shows only when driven
    class: minor
    kinds: [line]
    zones: [A]
    drive: powered
    rows:
      - { when: width < 0.02, allow: any }
      - { when: 0.02 <= width <= 0.05 and length <= 0.5, allow: 3 }
      - { when: width > 0.05, allow: 0 }
      - { when: length > 0.5, allow: 0 }

  - id: b-deformation
    clause: appendix B, transformation
    title: Deformation of a segment
    class: minor
    kinds: [deformation]
    zones: [A]
    rows:
      - { when: size < 0.1, allow: any }
      - { when: 0.1 <= size <= 0.2, allow: 2 }
      - { when: size > 0.2, allow: 0 }

  - id: b-bulge
    clause: appendix B, transformation
    title: Segment bulging towards its neighbour
    class: minor
    kinds: [segment-bulge]
    zones: [A]
    manual: true
    measures: { a: Dimension a of the drawing, D: Gap left to the neighbour }
    rows:
      - { when: a < 0.1, allow: any }
      - { when: 0.1 <= a <= 0.2 and D > 0, allow: 1 }
      - allow: 0

  - id: b-width
    clause: appendix B, transformation
    title: Segment too wide or too narrow
    class: minor
    kinds: [segment-width]
    zones: [A]
    manual: true
    measures: { a: Measured width of the dot }
    rows:
      - { when: 0.8 dotWidth <= a <= 1.2 dotWidth, allow: 2 }
      - allow: 0

limits:
  - { id: a-marks, clause: appendix A, title: spots and lines together, class: minor, of: [a-spot, a-line], allow: 3 }
  - { id: b-marks, clause: appendix B, title: spots and lines together, class: minor, of: [b-spot, b-line], allow: 3 }
  - {
      id: b-holes,
      clause: appendix B,
      title: pinholes and cracks together,
      class: minor,
      of: [b-pinhole, b-crack],
      allow: 3,
    }
  - {
      id: b-shapes,
      clause: appendix B,
      title: deformations of every sort,
      class: minor,
      of: [b-deformation, b-bulge, b-width],
      allow: 3,
    }

readings:
  - section: appendices A and B
    text: A mark visible without drive falls under appendix A, one visible only with drive under appendix B. Each has its own total of three. White marks are judged like black ones.
  - section: appendix A
    text: A progressive crack is taken as serious damage, which section 9 makes major.
  - section: appendix B
    text: A dead dot or a blank display is taken as an open circuit, and a stuck dot as a short.
  - section: appendix B
    text: Section 9 does not list a wrong viewing angle among the major defects, so it is minor.
  - section: appendix B
    text: A bite or bulge found by the camera is judged by the first transformation row. A patch of contrast variation is uneven contrast, for the limit specimen.
  - section: appendix B
    text: The drawings were not available. Check what each symbol measures against the printed sheet.
