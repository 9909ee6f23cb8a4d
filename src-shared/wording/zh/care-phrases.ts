import type { Phrases } from '../phrase-book.ts';

/** The bench checks: guidance, dust map, known unit, repeatability and geometry. */
export const CARE_PHRASES: Phrases = {
  'Not measured in this picture.': '此图像中未能测量。',
  'Blur {n} mm.': '模糊量 {n} mm。',
  'Focus on the dots until it is under {n}.': '请对准点阵调焦，直到小于 {n}。',
  'Level {n} of 255, {n2}% clipped.': '亮度 {n} / 255，饱和 {n2}%。',
  'Shorten the exposure.': '请缩短曝光时间。',
  'Shorten the exposure a little.': '请略微缩短曝光时间。',
  'Lengthen the exposure.': '请延长曝光时间。',
  '{n} mm a pixel.': '每像素 {n} mm。',
  'Move closer or zoom in until it is {n} or less.': '请移近或放大，直到不大于 {n}。',
  'The dots were not found. Bring the whole window into view, lit and sharp.':
    '未找到点阵。请使整个视窗进入视野，点亮并对焦清晰。',
  'The viewing area is cut off at the {side:side}. Centre the module, or move back.':
    '可视区{side}侧超出图像。请将模组居中，或移远相机。',
  '{n} mm to spare at the {side:side}, turned {n2}°.': '{side}侧余量 {n} mm，偏转 {n2}°。',
  'Straighten it.': '请放正。',
  'Leave more room there.': '请在该侧多留余量。',

  'No dust map can be made from these pictures.': '无法用这些图像标定灰尘。',
  'Use a working module.': '请使用显示正常的模组。',
  'The module has hardly moved in the picture. Map again, and slide it about 1 mm when asked.':
    '图像中的模组几乎没有移动。请重新标定，并在提示时将其平移约 1 mm。',
  'The camera shows {n} specks, and a map holds {n2}. Clean the sensor.':
    '相机上有 {n} 处灰尘，而标定最多记录 {n2} 处。请清洁传感器。',

  'No known unit of {part} is registered. Register one first.': '{part} 尚未登记点检样品。请先登记。',
  'This cannot serve as the known unit.': '该样品不能用作点检样品。',
  'Not found: {mark:message}.': '未检出：{mark}。',
  'New: {mark:message}.': '新出现：{mark}。',
  'The {mark:message} now measures {n} mm.': '{mark}现测得 {n} mm。',
  'The verdict is {now:verdict}, not {registered:verdict}.': '判定为{now}，而登记时为{registered}。',

  'Study at most 100 good and 100 bad units.': '良品和不良品各不得超过 100 件。',
  'Run each unit from 2 to 10 times.': '每件样品应检验 2 至 10 次。',
  'Name at least one unit that is known to be good or bad.': '请至少填写一件已知的良品或不良品。',
  '"{serial}" is named twice. Name each unit once.': '“{serial}”填写了两次。每件样品只填一次。',
  '{serial} needs a capture folder for each of 2 or more trials.': '{serial} 至少需要 2 次试验，每次一个图像文件夹。',
  '{folder} holds the same pictures as {twin}. Photograph each trial anew.':
    '{folder} 与 {twin} 的图像相同。每次试验都须重新拍摄。',
  'Repeatability: {n} of {n2} units had the same verdict every time.': '重复性：{n2} 件中有 {n} 件每次判定一致。',
  'No mark was measured twice.': '没有缺陷被重复测量。',
  "A mark's length repeats with a standard deviation of {n} mm.": '缺陷长度的重复性标准差为 {n} mm。',
  'Miss rate': '漏判率',
  'False alarm rate': '误判率',
  'Miss rate: not measured, as no bad unit was judged.': '漏判率：没有对不良品作出判定，无法计算。',
  'False alarm rate: not measured, as no good unit was judged.': '误判率：没有对良品作出判定，无法计算。',
  '{rate:message}: {n} of {n2} ({n3}%; at most {n4}% with 95% confidence): {verdict:message}.':
    '{rate}：{n} / {n2}（{n3}%；95% 置信上限 {n4}%），{verdict}。',
  'within the MSA limit of {n}%': '符合 MSA 限值 {n}%',
  'within the MSA limit of {n}%, but too few trials to prove it': '未超过 MSA 限值 {n}%，但试验次数不足以证实',
  'OVER the MSA limit of {n}%': '超过 MSA 限值 {n}%',
  'Trials sent to review, which count as neither: {n}. Retakes left out: {n2}.':
    '转入复判、两项均不计的试验：{n} 次。未计入的重拍：{n2} 次。',

  'The caliper reading should be near {n} mm. Measure in millimetres, from the left edge of the first dot to the right edge of the last.':
    '卡尺读数应接近 {n} mm。请以毫米为单位，从第一个点的左边缘量到最后一个点的右边缘。',
  'Dot size and pitches were measured from a picture and a caliper reading of {n} mm. Confirmed by {who} on {day}.':
    '点尺寸和间距由图像及卡尺读数 {n} mm 测得，{who} 于 {day} 确认。',
  'A simulated measurement cannot enter the catalog. Measure a real module.':
    '模拟的测量结果不能写入型号库。请测量实物。',
  '{path} holds something else. Rename it and confirm again.': '{path} 中已有其他内容。请将其改名后重新确认。',
  'The catalog is unchanged, as the measured values do not fit its entry. {cause:cause}':
    '实测值与该型号的条目不符，型号库未作更改。{cause}',
  'This is no longer the latest measurement. Measure again, then confirm.':
    '这已不是最新的测量结果。请重新测量后确认。',
  'Choose a JPEG, PNG or TIFF picture of the checker.': '请选择棋盘格画面的 JPEG、PNG 或 TIFF 图像。',
};
