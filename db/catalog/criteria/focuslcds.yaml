# FocusLCDs C81BXBSYSY6WT55XAA, quality specifications. Item numbers are those of its notes. Sizes are in mm.
vendor: FocusLCDs
section: quality specifications
revision: undated

items:
  - id: '1'
    title: Short or open circuit, no display
    class: major
    kinds: [open-segment, open-common, short, dead-dot, stuck-dot, no-display]
    rows: [allow: 0]

  - id: 1-visual
    clause: item 1
    title: Leakage, flicker, wrong viewing direction
    class: major
    kinds: [leakage, flicker, wrong-viewing-direction]
    manual: true
    rows: [allow: 0]

  - id: 2-contrast
    clause: item 2
    title: Contrast defect (dim, ghost)
    class: major
    kinds: [contrast-variation, uneven-contrast, crosstalk]
    zones: [A]
    manual: true
    requirement: Compare with the approval sample.
    rows: [allow: review]

  - id: 2-colour
    clause: item 2
    title: Background colour deviation
    class: minor
    kinds: [background-colour]
    manual: true
    requirement: Compare with the approval sample.
    rows: [allow: review]

  - id: '3'
    title: Point defect, black spot, dust
    class: minor
    kinds: [spot]
    zones: [A]
    rows:
      - { when: size <= 0.10, allow: any }
      - { when: 0.10 < size <= 0.15, allow: 2 }
      - { when: 0.15 < size <= 0.25, allow: 1 }
      - { when: size > 0.25, allow: 0 }

  - id: 3-polarizer
    clause: item 3
    title: Bubble or foreign material in the polarizer
    class: minor
    kinds: [polarizer-bubble]
    zones: [A]
    manual: true
    requirement: Judged and counted as a point defect.
    rows: [judgeAs: '3']

  - id: '4'
    title: Line defect, scratch
    class: minor
    kinds: [line]
    zones: [A]
    rows:
      - { when: width < 0.05, allow: any }
      - { when: length < 3.0 and width < 0.1, allow: any }
      - { when: length < 2.0 and width <= 0.15, allow: any }
      - allow: 0

  - id: 4-scratch
    clause: item 4
    title: Scratch on the polarizer
    class: minor
    kinds: [polarizer-scratch]
    zones: [A]
    manual: true
    requirement: Judged and counted as a line defect.
    rows: [judgeAs: '4']

  - id: '5'
    title: Rainbow
    class: minor
    kinds: [rainbow]
    manual: true
    measures: { changes: Number of colour changes across the viewing area }
    rows:
      - { when: changes <= 2, allow: any }
      - { when: changes > 2, allow: 0 }

  - id: 6-1
    clause: item 6
    title: Chip as in drawing 1
    class: minor
    kinds: [chip-1]
    manual: true
    measures:
      {
        X: Length along the edge,
        Y: Reach in from the edge,
        Z: Depth into the thickness,
        t: Glass thickness,
        L: Glass length,
      }
    rows:
      - { when: X < L/8 and Y <= 0.5 and Z <= t/2, allow: shared }
      - allow: 0

  - id: 6-2
    clause: item 6
    title: Chip as in drawing 2
    class: minor
    kinds: [chip-2]
    manual: true
    measures: { X: Length along the edge, Y: Reach in from the edge, Z: Depth into the thickness, t: Glass thickness }
    rows:
      - { when: X <= 2 and Y <= 0.5 and Z <= t, allow: shared }
      - allow: 0

  - id: 6-3
    clause: item 6
    title: Chip as in drawing 3
    class: minor
    kinds: [chip-3]
    manual: true
    requirement: It must not reach the ITO.
    measures: { X: Length along the edge, Y: Reach in from the edge, Z: Depth into the thickness, t: Glass thickness }
    rows:
      - { when: X <= 3 and Y <= 2 and Z <= t, allow: shared }
      - allow: 0

  - id: 6-4
    clause: item 6
    title: Chip as in drawing 4
    class: minor
    kinds: [chip-4]
    manual: true
    measures: { Y: Reach in from the edge, Z: Depth into the thickness, t: Glass thickness }
    rows:
      - { when: Y <= 0.2 and Z <= t, allow: shared }
      - allow: 0

  - id: 6-5
    clause: item 6
    title: Chip as in drawing 5
    class: minor
    kinds: [chip-5]
    manual: true
    measures: { X: Length along the edge, Y: Reach in from the edge, Z: Depth into the thickness, t: Glass thickness }
    rows:
      - { when: X <= 5 and Y <= 2 and Z <= t/3, allow: shared }
      - allow: 0

  - id: 6-ito
    clause: item 6
    title: Chip that reaches the ITO
    class: minor
    kinds: [chip-into-ito]
    manual: true
    rows: [allow: 0]

  - id: '7'
    title: Pinhole
    class: minor
    kinds: [pinhole]
    zones: [A]
    rows:
      - { when: size < 0.10, allow: any }
      - { when: size <= dotWidth/4, allow: any }
      - { when: dotWidth/4 < size <= dotWidth/2, allow: 1 }
      - { when: size > dotWidth/2, allow: 0 }

  - id: '8'
    title: Backlight
    class: major
    kinds: [backlight-defect]
    manual: true
    requirement: Its colour is as specified, and it does not flicker.
    rows: [allow: 0]

  - id: '9'
    title: Soldering
    class: minor
    kinds: [soldering-defect]
    manual: true
    requirement: No heavy dirt (sized as in item 3) or solder ball on the PCB. Over 50% of each lead is soldered to its land.
    rows: [allow: 0]

  - id: '10'
    title: Wire
    class: minor
    kinds: [wire-defect]
    manual: true
    requirement: No rust, no cracked connection, no bare copper inside the flat cable.
    rows: [allow: 0]

  - id: 10-reversed
    clause: item 10
    title: Flat cable or pins reversed
    class: major
    kinds: [reversed-cable]
    manual: true
    rows: [allow: 0]

  - id: '11'
    title: Wrong or missing component
    class: major
    kinds: [missing-component, wrong-component]
    manual: true
    rows: [allow: 0]

  - id: 11-screw
    clause: item 11
    title: Rusty or damaged screw
    class: minor
    kinds: [screw-defect]
    manual: true
    rows: [allow: 0]

  - id: '12'
    title: Protrusion
    class: minor
    kinds: [protrusion]
    manual: true
    measures: { Y: How far it stands out }
    rows:
      - { when: Y <= 0.4, allow: shared }
      - { when: Y > 0.4, allow: 0 }

  - id: 13-position
    clause: item 13
    title: TAB position
    class: minor
    kinds: [tab-offset]
    manual: true
    measures: { W1: Offset across the leads, W: Lead width, H1: Offset along the leads, H: Bond length }
    rows:
      - { when: W1 <= W/3 and H1 <= H/3, allow: any }
      - allow: 0

  - id: 13-strength
    clause: item 13
    title: TAB bonding strength
    class: minor
    kinds: [tab-bond]
    manual: true
    requirement: Pull at 1 mm/min, on 5 pieces of each shipment.
    measures: { P: Force over bonding width in gf/cm }
    rows:
      - { when: P >= 650, allow: any }
      - { when: P < 650, allow: 0 }

  - id: 14-b
    clause: item 14
    title: Zone B defect that affects quality or assembly
    class: minor
    kinds: [assembly-obstacle]
    manual: true
    rows: [allow: 0]

limits:
  - { id: 14-total, clause: item 14, title: counted defects of every kind, class: minor, zones: [A], allow: 2 }
  - {
      id: 14-spacing,
      clause: item 14,
      title: within 10 mm of each other,
      class: minor,
      zones: [A],
      within: distance <= 10,
      allow: 1,
    }

readings:
  - section: item 1
    text: Dead and stuck dots are taken as open and short circuits.
  - section: item 2
    text: A patch of contrast variation is taken as a contrast defect, for the approval sample.
  - section: item 3
    text: Polarizer bubbles use up the same allowances as points. White marks are judged like black ones.
  - section: item 3
    text: The sheet gives square inches as the unit, which cannot be meant for a diameter. The sizes are read as mm.
  - section: item 4
    text: The word Disregard spans all three rows. Their lower bounds on width are dropped, so that widths of exactly 0.05 and 0.1 fit a row. Any other line rejects the unit.
  - section: item 6
    text: The five drawings were not available, so they are numbered in printed order. A bare 0.5mm is read as an upper limit.
  - section: item 7
    text: W is the width of a dot.
  - section: item 11
    text: The sheet stars this item as not included, yet classes wrong or missing components as major. It is kept; screws are taken as minor.
  - section: item 13
    text: The drawing was not available. Check what each symbol measures against the printed sheet.
  - section: item 14
    text: The total and the spacing cover every counted finding in zone A, whatever its kind. Distance is between centres.
