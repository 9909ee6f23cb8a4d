export const reading = {
  noCheck: '没有人工检验项目“{{checkId}}”。请从检验清单中选择。',
  noZone: '没有“{{zone}}”区。可选：{{zones}}。',
  notNumber: '“{{title, catalog}}”的 {{symbol}} 须为数字，如 0.5。',
};

export const amend = {
  kind: '缺陷种类可选：{{kinds, kind}}。',
  needsSize: '请填写{{kind, kind}}的长和宽，单位为毫米。',
  size: '长和宽须在 0.001 至 {{most}} 毫米之间。',
  place: '位置请以第一个点为原点，按毫米填写。',
  offModule: '该位置在模组之外。请以第一个点为原点，按毫米填写。',
  sizeless: '{{kind, kind}}没有尺寸。请更改其种类，或将其排除。',
  sameKind: '它已经是{{kind, kind}}。请选择其他种类。',
  busFailed: '该样品总线测试未通过，没有可复判的缺陷。如需重测，请先作废。',
  noFinding: '该样品没有这处缺陷。请从其列表中选择。',
};

export const stress = {
  next: {
    before: '请先进行试验前检验。',
    stress: '请先记录试验过程。',
    after: '请先在恢复后检验样品。',
    conclusion: '本试验只剩结论未填写。',
  },
  current: '电源电流须以 mA 填写，大于 0 且不超过 {{most}}。',
  cycles: '循环数须为整数。',
  time: '请填写日期和时间。',
  noTests: '本批收货时，{{part}} 的目录条目中没有可靠性试验。',
  ended: '本试验已结束。请开始新的试验。',
  stillInTest: '“{{serial}}”仍在进行 {{number}} 号试验。请先完成或中止该试验。',
  used: '“{{serial}}”已用于 {{number}} 号试验，规格书规定每件样品只做一项试验。请另取一件。',
  future: '该时间尚未到来。请在完成后再记录。',
  backwards: '试验的结束时间早于开始时间。请核对。',
  tooEarly: '试验的开始时间早于试验前检验。请核对。',
  tooShort: '规格书要求试验 {{hours}} 小时。请继续或中止试验。',
  tooFewCycles: '规格书要求 {{cycles}} 个循环。请填写实际循环数，或中止试验。',
  recovering: '样品须恢复 {{recoveryHours}} 小时。请推迟 {{minutes}} 分钟再检验。',
  defective: '该样品在试验前已不合格。请中止试验，另取合格样品。',
  patterns: '可靠性试验需要全部画面。请补充{{patterns, pattern}}。',
  samePictures: '这是试验前的图像。请重新拍摄。',
  needsCurrent: '规格书对电源电流有要求。请测量并以 mA 填写。',
  exceeded: '已超出规格书的限值，本试验不能判为通过。',
};
