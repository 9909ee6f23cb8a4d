export const dust = {
  noMap: '无法用这些图像标定灰尘。{{cause}}',
  deadModule: '请使用显示正常的模组。',
  notMoved: '图像中的模组几乎没有移动。请重新标定，并在提示时将其平移约 1 mm。',
  tooMany: '相机上有 {{specks}} 处灰尘，而标定最多记录 {{most}} 处。请清洁传感器。',
  setAside: '已按标定的传感器灰尘排除：像素 {{pixels}} 处的斑点。该处不大于灰尘的缺陷无法检出。',
};

export const mark = {
  sized: '（{{x}}，{{y}}）mm 处 {{size}} mm 的{{kind, kind}}',
  sizeless: '（{{x}}，{{y}}）mm 处的{{kind, kind}}',
};

export const study = {
  rate: '{{rate, study.rates}}：{{count}} / {{of}}（{{percent}}%；95% 置信上限 {{most}}%），{{verdict}}。',
  rates: { miss: '漏判率', falseAlarm: '误判率' },
  unmeasured: {
    miss: '漏判率：没有对不良品作出判定，无法计算。',
    falseAlarm: '误判率：没有对良品作出判定，无法计算。',
  },
  outcome: {
    met: '符合 MSA 限值 {{limit}}%',
    unproven: '未超过 MSA 限值 {{limit}}%，但试验次数不足以证实',
    missed: '超过 MSA 限值 {{limit}}%',
  },
  repeatability: '重复性：{{repeated}} 件中有 {{consistent}} 件每次判定一致。',
  noMarkTwice: '没有缺陷被重复测量。',
  deviation: '缺陷长度的重复性标准差为 {{sizeDeviationMm}} mm。',
  leftOut: '转入复判、两项均不计的试验：{{reviews}} 次。未计入的重拍：{{retakes}} 次。',
};

export const knownUnit = {
  lost: '未检出：{{mark}}。',
  drifted: '{{mark}}现测得 {{lengthMm}} mm。',
  verdict: '判定为{{now, verdict}}，而登记时为{{registered, verdict}}。',
  added: '新出现：{{mark}}。',
};
