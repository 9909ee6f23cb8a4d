# TRI-T TMBC24265BSP-SN-LED05-W, section 15-2. Item numbers are those of its notes. Sizes are in mm.
vendor: TRI-T
section: 15-2
revision: A00
viewing: { distanceCm: 30, angleDeg: 45, light: Two 20 W fluorescent lamps at 100 cm or more }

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

translations:
  zh:
    Two 20 W fluorescent lamps at 100 cm or more: 两支 20 W 荧光灯，距离 100 cm 以上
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
    Scratch on the PCB: PCB 划伤
    Rainbow: 彩虹
    Number of colour changes across the viewing area: 可视区内颜色变化的次数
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
    third and fourth rows together: 第三、四行合计
    Dead and stuck dots are taken as open and short circuits.: 不显点按断路处理，常显点按短路处理。
    A patch of contrast variation is taken as a contrast defect, for the approval sample.: 对比度不均斑按对比度不良处理，与承认样品比对。
    Polarizer bubbles use up the same allowances as points. White marks are judged like black ones.: 偏光片气泡与点状缺陷共用允许数。白色缺陷与黑色缺陷同样判定。
    The third and fourth rows share one allowance. Any other line wider than 0.05 becomes a point of item 3. A line that fits no row rejects the unit.: 第三、四行共用一个允许数。其他宽度大于 0.05 的线状缺陷按第 3 项的点状缺陷判定。不符合任何一行的线状缺陷判不合格。
    W is the width of a dot.: W 为点的宽度。
    The classification makes wrong or missing components major and does not class screws, which are taken as minor.: 缺陷分类将错件、缺件列为严重缺陷，未对螺钉分类，故螺钉按轻微缺陷处理。
    Zone A is taken as the viewing area.: A 区按可视区理解。
