# FocusLCDs C81BXBSYSY6WT55XAA, quality specifications. Item numbers are those of its notes. Sizes are in mm.
vendor: FocusLCDs
section: quality specifications
revision: undated
viewing: { distanceCm: 25, angleDeg: 35, light: Two 20 W fluorescent lamps at 100 cm or more }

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

translations:
  zh:
    Two 20 W fluorescent lamps at 100 cm or more: 两支 20 W 荧光灯，距离 100 cm 以上
    quality specifications: 品质规格
    undated: 未注日期
    Short or open circuit, no display: 短路、断路、无显示
    Leakage, flicker, wrong viewing direction: 漏液、闪烁、视角方向错误
    Contrast defect (dim, ghost): 对比度不良（显示淡、鬼影）
    Compare with the approval sample.: 与承认样品比对。
    Background colour deviation: 底色偏差
    Point defect, black spot, dust: 点状缺陷、黑点、灰尘
    Bubble or foreign material in the polarizer: 偏光片气泡或异物
    Judged and counted as a point defect.: 按点状缺陷判定并计数。
    Line defect, scratch: 线状缺陷、划伤
    Scratch on the polarizer: 偏光片划伤
    Judged and counted as a line defect.: 按线状缺陷判定并计数。
    Rainbow: 彩虹
    Number of colour changes across the viewing area: 可视区内颜色变化的次数
    Chip as in drawing 1: 崩缺（图 1）
    Length along the edge: 沿边缘的长度
    Reach in from the edge: 自边缘向内的宽度
    Depth into the thickness: 厚度方向的深度
    Glass thickness: 玻璃厚度
    Glass length: 玻璃长度
    Chip as in drawing 2: 崩缺（图 2）
    Chip as in drawing 3: 崩缺（图 3）
    It must not reach the ITO.: 不得伤及 ITO。
    Chip as in drawing 4: 崩缺（图 4）
    Chip as in drawing 5: 崩缺（图 5）
    Chip that reaches the ITO: 伤及 ITO 的崩缺
    Pinhole: 针孔
    Backlight: 背光
    Its colour is as specified, and it does not flicker.: 颜色符合规格，且无闪烁。
    Soldering: 焊接
    No heavy dirt (sized as in item 3) or solder ball on the PCB. Over 50% of each lead is soldered to its land.: PCB 上无明显脏污（尺寸按第 3 项）或锡珠。每个引脚与焊盘的焊接面积大于 50%。
    Wire: 导线
    No rust, no cracked connection, no bare copper inside the flat cable.: 无锈蚀，连接处无开裂，排线内无露铜。
    Flat cable or pins reversed: 排线或排针装反
    Wrong or missing component: 错件或缺件
    Rusty or damaged screw: 螺钉锈蚀或损伤
    Protrusion: 凸边
    How far it stands out: 凸出量
    TAB position: TAB 位置
    Offset across the leads: 垂直于引线方向的偏移
    Lead width: 引线宽度
    Offset along the leads: 沿引线方向的偏移
    Bond length: 邦定长度
    TAB bonding strength: TAB 邦定强度
    Pull at 1 mm/min, on 5 pieces of each shipment.: 每批出货取 5 件，以 1 mm/min 的速度拉拔。
    Force over bonding width in gf/cm: 单位邦定宽度的拉力（gf/cm）
    Zone B defect that affects quality or assembly: 影响品质或装配的 B 区缺陷
    counted defects of every kind: 各类计数缺陷合计
    within 10 mm of each other: 彼此间距在 10 mm 以内
    Dead and stuck dots are taken as open and short circuits.: 不显点按断路处理，常显点按短路处理。
    A patch of contrast variation is taken as a contrast defect, for the approval sample.: 对比度不均斑按对比度不良处理，与承认样品比对。
    Polarizer bubbles use up the same allowances as points. White marks are judged like black ones.: 偏光片气泡与点状缺陷共用允许数。白色缺陷与黑色缺陷同样判定。
    The sheet gives square inches as the unit, which cannot be meant for a diameter. The sizes are read as mm.: 规格书标注的单位为平方英寸，不可能用于直径，故尺寸按 mm 理解。
    The word Disregard spans all three rows. Their lower bounds on width are dropped, so that widths of exactly 0.05 and 0.1 fit a row. Any other line rejects the unit.: “不计”一栏跨全部三行。各行宽度的下限不予采用，使宽度恰为 0.05 和 0.1 的缺陷有行可依。其他线状缺陷均判不合格。
    The five drawings were not available, so they are numbered in printed order. A bare 0.5mm is read as an upper limit.: 未能取得五幅附图，故按印刷顺序编号。单独标注的 0.5mm 按上限理解。
    W is the width of a dot.: W 为点的宽度。
    The sheet stars this item as not included, yet classes wrong or missing components as major. It is kept; screws are taken as minor.: 规格书以星号注明不含此项，却又将错件、缺件列为严重缺陷。故保留此项；螺钉按轻微缺陷处理。
    The drawing was not available. Check what each symbol measures against the printed sheet.: 未能取得附图。请对照纸质规格书核实各符号所指的尺寸。
    The total and the spacing cover every counted finding in zone A, whatever its kind. Distance is between centres.: 总数和间距适用于 A 区内所有计数的缺陷，不分种类。距离按中心距计。
