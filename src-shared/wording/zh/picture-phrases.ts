import type { Phrases } from '../phrase-book.ts';

/** Why pictures must be retaken, what they left unchecked, and what they cannot resolve. */
export const PICTURE_PHRASES: Phrases = {
  'The picture "{name:patterns}" {cause:message}': '“{name}”画面的图像{cause}',
  'Each of the pictures "{names:patterns}" {cause:message}': '“{names}”各画面的图像{cause}',
  'is blurred. Focus on the dots and keep the camera still.': '模糊。请对准点阵调焦，并保持相机稳定。',
  'is blurred by {n} mm, where {n2} is the most allowed. Focus on the dots and keep the camera still.':
    '模糊量为 {n} mm，最大允许 {n2}。请对准点阵调焦，并保持相机稳定。',
  'is too coarse at {n} mm a pixel; {n2} or finer is needed. Move closer or use more pixels.':
    '分辨率不足：每像素 {n} mm，须不大于 {n2}。请移近相机或提高像素数。',
  'is cropped: part of the viewing area is outside it. Frame the whole window with a little of the bezel.':
    '取景不全：部分可视区在图像之外。请拍全整个视窗，并带上少许铁框。',
  'is overexposed. Shorten the exposure until the glass no longer clips.':
    '曝光过度。请缩短曝光时间，直到屏面不再饱和。',
  'is too dark. Switch the backlight on or lengthen the exposure.': '过暗。请打开背光或延长曝光时间。',
  'is too noisy to show a {n} mm spot. Use more light and less gain.':
    '噪声过大，无法显出 {n} mm 的点状缺陷。请增加光照并降低增益。',
  'shows no lit module of this type. Check the part number, and put the module upright, lit and whole in view.':
    '中没有点亮的该型号模组。请核对型号，将模组放正、点亮并完整置于视野内。',
  "cannot be aligned with the others. Keep the whole window and a few millimetres of its bezel in view, and don't move the module.":
    '无法与其他图像对齐。请使整个视窗及数毫米的铁框保持在视野内，且不要移动模组。',
  'shows dots that cannot be measured. Check the focus and the part number, and that the module is upright.':
    '中的点阵无法测量。请检查对焦和型号，并确认模组已放正。',
  'shows no pattern instead. Check the file names and the connection, and let the glass settle.':
    '中没有显示任何画面。请检查文件名和连接，并等待显示稳定。',
  'shows "{shown:patterns}" instead. Check the file names and the connection, and let the glass settle.':
    '实际显示的是“{shown}”。请检查文件名和连接，并等待显示稳定。',
  "shows another module: it has more dots than this part's {n} x {n2}. Check the part number.":
    '中是另一种模组：点数多于本型号的 {n} × {n2}。请核对型号。',
  "shows another module: it has fewer dots than this part's {n} x {n2}. Check the part number, and that the picture is not cropped.":
    '中是另一种模组：点数少于本型号的 {n} × {n2}。请核对型号，并确认取景完整。',
  "shows another module: it has dots shaped unlike this part's {n} x {n2}. Check the part number.":
    '中是另一种模组：点的形状与本型号（{n} × {n2}）不符。请核对型号。',
  'is an empty file. Copy or take it again.': '是空文件。请重新复制或重拍。',
  'is a file above the limit of {n} MB. Save it smaller.': '文件超过 {n} MB 的上限。请另存为较小的文件。',
  'is not JPEG, PNG or TIFF. Save it as one of these.': '不是 JPEG、PNG 或 TIFF。请另存为其中一种格式。',
  'is {n} x {n2} pixels, above the limit of {n3} megapixels. Crop it to the module.':
    '为 {n} × {n2} 像素，超过 {n3} 百万像素的上限。请裁剪到模组范围。',
  "is only {n} x {n2} pixels. Use the camera's full-size picture.": '只有 {n} × {n2} 像素。请使用相机的原始尺寸图像。',
  'cannot be read: it is cut short, damaged or no image ({detail}). Copy or take it again.':
    '无法读取：文件不完整、已损坏或不是图像（{detail}）。请重新复制或重拍。',
  'There are no pictures. Take one of each pattern.': '没有图像。请每个画面各拍一张。',
  'Image analysis stopped ({detail}). The unit was not counted: try it again.':
    '图像分析中止（{detail}）。该样品未计入，请重试。',

  'Dead dots, open lines, pinholes and deformation on every dot': '每个点的不显、断路、针孔和变形',
  'Stuck dots': '常显点',
  Shorts: '短路',
  'Contrast variation': '对比度不均斑',
  'Whether spots and lines show without drive': '点状、线状缺陷在未通电时是否可见',
  'Contrast variation: "on-low" is near full contrast. Lower the drive voltage to about half contrast':
    '对比度不均斑：“低压全显”已接近满对比度。请降低驱动电压，使对比度约为一半',
  'Further marks: only the first {n} are listed': '其余缺陷：仅列出前 {n} 处',
  'The glass, as patterns cannot be loaded over a faulty bus': '屏面（总线故障，无法加载画面）',

  'Spots under {n} mm may not show; the width of a line under {n2} mm is inferred from its contrast.':
    '小于 {n} mm 的点状缺陷可能无法检出；宽度小于 {n2} mm 的线状缺陷，其宽度由对比度推算。',
  'The outer {n} mm of the viewing area is too near the bezel to examine.': '可视区最外侧 {n} mm 紧邻铁框，无法检验。',
  '{n}% of the viewing area is clipped; bright marks do not show there.':
    '可视区有 {n}% 曝光饱和，该处的亮缺陷无法检出。',
  'Set aside as mapped sensor dust: the mark at pixel {pixels:pixels}. A defect no larger than the speck would not show there.':
    '已按标定的传感器灰尘排除：像素 {pixels} 处的斑点。该处不大于灰尘的缺陷无法检出。',

  '{kind:kind} of {n} mm at ({n2}, {n3}) mm': '（{n2}，{n3}）mm 处 {n} mm 的{kind}',
  '{kind:kind} at ({n2}, {n3}) mm': '（{n2}，{n3}）mm 处的{kind}',
  '{n} more': '另有 {n} 处',
  'Wiped and retaken.': '已擦拭并重拍。',
  'Wiped away as loose dust: {marks:list}.': '已擦除的浮尘：{marks}。',
  'Nothing wiped away.': '没有缺陷被擦除。',
  'Still standing: {marks:list}.': '仍然存在：{marks}。',
  'Seen only after wiping: {marks:list}.': '擦拭后才出现：{marks}。',
};
