# TRI-T TMBC24265BSP-SN-LED05-W, section 15-2. Item numbers are those of its notes. Sizes are in mm.
vendor: TRI-T
section: 15-2
revision: A00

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
      - { when: 0.10 < size <= 0.20, allow: 3 }
      - { when: 0.20 < size <= 0.25, allow: 2 }
      - { when: 0.25 < size <= 0.30, allow: 1 }
      - { when: size > 0.30, allow: 0 }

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
      - { when: width <= 0.015, allow: any }
      - { when: length <= 3.0 and width <= 0.03, allow: 2 }
      - { when: length <= 2.0 and width <= 0.05, allow: shared, tag: wide-line }
      - { when: length <= 1.0 and width < 0.1, allow: shared, tag: wide-line }
      - { when: width > 0.05, judgeAs: '3' }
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

  - id: 4-pcb
    clause: item 4
    title: Scratch on the PCB
    class: minor
    kinds: [pcb-scratch]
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

  - id: '6'
    title: Pinhole
    class: minor
    kinds: [pinhole]
    zones: [A]
    rows:
      - { when: size < 0.10, allow: any }
      - { when: size <= dotWidth/4, allow: any }
      - { when: dotWidth/4 < size <= dotWidth/2, allow: 1 }
      - { when: size > dotWidth/2, allow: 0 }

  - id: '7'
    title: Backlight
    class: major
    kinds: [backlight-defect]
    manual: true
    requirement: Its colour is as specified, and it does not flicker.
    rows: [allow: 0]

  - id: '8'
    title: Soldering
    class: minor
    kinds: [soldering-defect]
    manual: true
    requirement: No heavy dirt (sized as in item 3) or solder ball on the PCB. Over 50% of each lead is soldered to its land.
    rows: [allow: 0]

  - id: '9'
    title: Wire
    class: minor
    kinds: [wire-defect]
    manual: true
    requirement: No rust, no cracked connection, no bare copper inside the flat cable.
    rows: [allow: 0]

  - id: 9-reversed
    clause: item 9
    title: Flat cable or pins reversed
    class: major
    kinds: [reversed-cable]
    manual: true
    rows: [allow: 0]

  - id: '10'
    title: Wrong or missing component
    class: major
    kinds: [missing-component, wrong-component]
    manual: true
    rows: [allow: 0]

  - id: 10-screw
    clause: item 10
    title: Rusty or damaged screw
    class: minor
    kinds: [screw-defect]
    manual: true
    rows: [allow: 0]

limits:
  - { id: 4-wide, clause: item 4, title: third and fourth rows together, class: minor, of: [wide-line], allow: 1 }

readings:
  - section: item 1
    text: Dead and stuck dots are taken as open and short circuits.
  - section: item 2
    text: A patch of contrast variation is taken as a contrast defect, for the approval sample.
  - section: item 3
    text: Polarizer bubbles use up the same allowances as points. White marks are judged like black ones.
  - section: item 4
    text: The third and fourth rows share one allowance. Any other line wider than 0.05 becomes a point of item 3. A line that fits no row rejects the unit.
  - section: item 6
    text: W is the width of a dot.
  - section: item 10
    text: The classification makes wrong or missing components major and does not class screws, which are taken as minor.
  - section: 15-1
    text: Zone A is taken as the viewing area.
