export const wipe = {
  more: '另有 {{more}} 处',
  away: '已擦除的浮尘：{{marks, semicolon}}。',
  nothing: '没有缺陷被擦除。',
  standing: '仍然存在：{{marks, semicolon}}。',
  fresh: '擦拭后才出现：{{marks, semicolon}}。',
  patterns: '重拍须包含首次检验的全部画面。请重新装夹后再试。',
  once: '每件样品只能擦拭重拍一次，须在复判之前，且仅限可能是浮尘的缺陷。',
  done: '已擦拭并重拍。',
};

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
  tooManyUnits: '良品和不良品各不得超过 100 件。',
  trials: '每件样品应检验 2 至 10 次。',
  noUnits: '请至少填写一件已知的良品或不良品。',
  twice: '“{{serial}}”填写了两次。每件样品只填一次。',
  tooFewFolders: '{{serial}} 至少需要 2 次试验，每次一个图像文件夹。',
  samePictures: '{{folder}} 与 {{twin}} 的图像相同。每次试验都须重新拍摄。',
};

export const knownUnit = {
  lost: '未检出：{{mark}}。',
  drifted: '{{mark}}现测得 {{lengthMm}} mm。',
  verdict: '判定为{{now, verdict}}，而登记时为{{registered, verdict}}。',
  added: '新出现：{{mark}}。',
  none: '{{part}} 尚未登记点检样品。请先登记。',
  unfit: '该样品不能用作点检样品。{{reasons, sentences}}',
};

export const guidance = {
  unknown: '此图像中未能测量。',
  blur: '模糊量 {{blurMm}} mm。',
  focus: '请对准点阵调焦，直到小于 {{sharpMm}}。',
  level: '亮度 {{level}} / 255，饱和 {{percent}}%。',
  shorten: '请缩短曝光时间。',
  shortenALittle: '请略微缩短曝光时间。',
  lengthen: '请延长曝光时间。',
  scale: '每像素 {{mmPerPixel}} mm。',
  closer: '请移近或放大，直到不大于 {{needed}}。',
  noDots: '未找到点阵。请使整个视窗进入视野，点亮并对焦清晰。',
  cutOff: '可视区{{side, side}}侧超出图像。请将模组居中，或移远相机。',
  room: '{{side, side}}侧余量 {{spareMm}} mm，偏转 {{turnDeg}}°。',
  straighten: '请放正。',
  moreRoom: '请在该侧多留余量。',
};

export const side = { left: '左', right: '右', top: '上', bottom: '下' };

export const geometry = {
  revision: '在检验台上测得的几何尺寸',
  reading: '点尺寸和间距由图像及卡尺读数 {{widthMm}} mm 测得，{{who}} 于 {{day}} 确认。',
  section: '几何尺寸',
  caliper: '卡尺读数应接近 {{expectedMm}} mm。请以毫米为单位，从第一个点的左边缘量到最后一个点的右边缘。',
  simulated: '模拟的测量结果不能写入型号库。请测量实物。',
  pathTaken: '{{path}} 中已有其他内容。请将其改名后重新确认。',
  misfit: '实测值与该型号的条目不符，型号库未作更改。{{cause}}',
  outdated: '这已不是最新的测量结果。请重新测量后确认。',
  picture: '请选择棋盘格画面的 JPEG、PNG 或 TIFF 图像。',
};

export const limitSample = {
  unfit: '{{source}} 不能用作限度样品。{{why}}',
  unchecked: '未检验：{{unchecked}}。请拍摄全部六个画面。',
  incomplete: '其光学读数不完整。请选择所有点均显示正常的样品并重拍。',
  noUnit: '数据文件夹中没有该样品。请从某一批中选择。',
  dropped: '该样品的图像已不再保留。请选择较新的样品。',
  unit: '批 {{lot}} 的样品 {{serial}}',
  none: '{{part}} 没有有效的限度样品。请查看限度样品列表。',
};
