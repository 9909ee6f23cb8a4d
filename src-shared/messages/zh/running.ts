export const captureRun = {
  surplus: '{{job, captureRun.job}}已满 {{size}} 件。多余的 {{count}} 个文件夹未检验：{{serials}}。',
  lacking: '{{cause, captureRun.cause}}：{{job, captureRun.job}}共 {{size}} 件，尚差 {{count}} 件。请补充后继续。',
  cause: { cancelled: '已停止', exhausted: '可用的图像文件夹不足' },
  job: { sample: '样本', sort: '全检挑选' },
  known: '{{count}} 件已有记录，未再检验。',
  retakes: '以下样品的图像无法判定，不计入：{{serials}}。',
};

export const placing = {
  paused: '批“{{lot}}”已由 {{who}} 暂停。请在检验台页面恢复检验。',
  stopped: '批“{{lot}}”达到拒收数后已由 {{who}} 终止检验。质量主管可在检验台页面继续检验。',
  sorted: '“{{serial}}”已在本批的全检挑选中检验过。请另取一件。',
  duplicate: '序列号“{{serial}}”已在批“{{lot}}”的样本中。请另取一件。',
  allSorted: '批“{{lot}}”已全部检完。质量主管现可签署。',
  complete: '批“{{lot}}”的样本已满 {{size}} 件，无需再检。',
  borrowed: '有图像与“{{serial}}”的文件相同。请拍摄本样品。',
  patterns: '“{{serial}}”的新图像须包含原有的全部画面，并补上缺少的画面。',
  signedMeanwhile: '该样品等待期间，批次已签署或重新开启。如仍需要，请重新检验。',
  notCounted: '本次检验须重拍或已作废，不计入样本。请添加该样品的新图像。',
  otherGoods: '批次“{{lot}}”已检完或已签署，这些样品不属于该批。新到的货请用新的批号接收。',
};

export const folder = {
  badName: '{{folder}} 的名称不能用作序列号。{{cause}}',
  missing: '文件夹 {{folder}} 不存在。请检查路径。',
  isFile: '{{folder}} 是文件。请填写存放图像的文件夹。',
  unreadable: '无法读取文件夹 {{folder}}（{{cause}}）。请检查其权限。',
  twoPictures: '{{folder}} 中有两张“{{pattern, pattern}}”画面的图像：{{first}} 和 {{second}}。请只保留一张。',
  subfolders: '子文件夹中的图像不会被读取。',
  noPictures: '{{folder}} 中没有测试画面的图像。',
  mixed: '{{folder}} 中既有图像又有图像文件夹。请为每件样品单独建一个文件夹。',
  noCaptures: '{{folder}} 中没有图像文件夹。请每件样品建一个文件夹，以序列号命名。',
  sameSerial: '{{first}} 与 {{second}} 的序列号相同。请改名或移除其中一个。',
  none: '请至少选择一个图像文件夹。',
  naming: '请放入每个画面的 JPEG、PNG、BMP 或 TIFF 图像：{{patterns}}。',
  tooMany: '{{folder}} 中有 {{count}} 张图像，且均未按画面命名。请为每件样品建一个不超过六张的文件夹，或在应用中添加该文件夹以自动分组。',
};

export const upload = {
  noPicture: '请至少提供以下一个画面的图像：{{patterns}}。',
  unreadable: '无法读取 {{file}} 以存档。请检查文件后重新添加该样品。',
  tooLarge: '每张图像不得超过 {{most}} MB。请缩小后保存，或另存为 PNG 或 JPEG。',
  parts: '每个画面发送一个文件，表单字段名为 {{patterns}} 之一。',
  png: '请以 image/png 内容类型发送图像。',
};

export const run = {
  guided: '厂商治具，人工切换画面',
  bridge: '桥接板 {{port}}，{{bus}} 总线',
  busy: '检验台正忙。请等待当前样品完成，或将其取消。',
  absent: '模块无应答',
  stuck: '模块一直处于忙状态',
  overCurrent: '模块电流过大',
  blank: '模组无显示',
  busFailed: '总线测试未通过：{{fault}}',
  knownGoodFails: '已知良品的总线测试也未通过：{{fault}}。请检查该信号线的连线和插座接触。',
  notBlamed: '{{fault}}。须重新装夹且已知良品测试通过后，才能认定是模组的问题。请备好已知良品，在检验台页面重新检验。',
  needsInspector: '本次检验需要检验员按提示操作。请在检验台页面检验该样品。',
  simulatedLot: '批“{{lot}}”是模拟批，不能加入实物。请为实物另行登记一批。',
  realLot: '批“{{lot}}”是实物批，不能用虚拟检验台检验。请设置检验台，或登记一个模拟批。',
  allSkipped: '所有画面都被跳过了。请至少显示一个画面。',
  cancelled: '本次检验已取消。',
  noPicture: '检验台尚未拍摄图像。',
  usbOnlyInApp: 'USB 相机只能在软件界面中使用。请在界面中检验本批，或改用其他类型的相机。',
  noCommand: '没有名为“{{name}}”的拍摄命令。请将其添加到 {{path}}。',
  badSettings: '{{path}} 无法使用（{{cause}}）。请重新保存检验台设置，或删除该文件。',
  knownGoodBlank: '已知良品同样没有显示。请检查插座、连线和治具，然后重新检验该样品。',
};

export const example = { why: '模拟样品无法进行人工检验。', who: '示例' };

export const waiting = {
  pictureDamaged: '图像在等待期间损坏。请重新检验该样品。',
  damaged: '{{path}} 已损坏。请重新检验该样品。',
  notRefused: '只能搁置被批次拒绝的记录。',
  empty: '其中没有记录。',
};
