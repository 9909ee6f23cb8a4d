import type { Phrases } from '../phrase-book.ts';

/** The station's refusals of what a person entered or chose. */
export const ENTRY_PHRASES: Phrases = {
  'Give {what:message}.': '请填写{what}。',
  'Shorten {what:message} to {n} characters.': '{what}不得超过 {n} 个字符。',
  'Remove control characters from {what:message}.': '请删除{what}中的控制字符。',
  'Remove line breaks and control characters from {what:message}.': '请删除{what}中的换行符和控制字符。',
  'a reason': '原因',
  'Shorten the text to {n} characters.': '文字不得超过 {n} 个字符。',
  'the name of the person responsible': '责任人姓名',
  'the serial': '序列号',
  'the part number': '型号',
  'the lot number': '批号',
  'the supplier': '供应商',
  "the camera's name": '相机名称',
  'the folder that the camera saves into': '相机保存图像的文件夹',
  "the capture command's name": '拍摄命令的名称',
  "the bridge's port": '桥接板端口',
  'Give the date received as YYYY-MM-DD.': '来料日期请按“年-月-日”填写，如 2026-03-01。',
  'The lot size must be a whole number from 1 to {n}.': '批量须为 1 至 {n} 的整数。',
  'The defect rate must be from 0 to 1.': '缺陷率须在 0 至 1 之间。',
  'The share of dusty units must be from 0 to 1.': '带浮尘样品的比例须在 0 至 1 之间。',
  'Give from 0 to 20 sensor specks.': '传感器灰尘数须在 0 至 20 之间。',
  'The seed must be a whole number.': '随机种子须为整数。',
  'The guard band must be a number from 0 to 100.': '保护带须为 0 至 100 的数。',
  'The number of units with a burst must be a whole number from 0 to 2000.': '连拍件数须为 0 至 2000 的整数。',

  'Lot "{lot}" from "{supplier}" is on record already. Open it, or give this one another number.':
    '供应商“{supplier}”的批“{lot}”已登记。请打开该批，或改用其他批号。',
  'This data folder has no such lot. Choose one from the list of lots.': '数据文件夹中没有该批。请从批列表中选择。',
  'This data folder has no such unit. Choose one from a lot.': '数据文件夹中没有该样品。请从某一批中选择。',
  "This data folder has no such unit. Choose one from a lot's sample.":
    '数据文件夹中没有该样品。请从某一批的样本中选择。',
  "Give the backup folder's full path.": '请输入备份文件夹的完整路径。',
  'These records are in a plant database.': '这些记录存放在工厂数据库中。',
  'Back it up with pg_dump, which takes the pictures too.': '请用 pg_dump 备份，图像会一并备份。',
  'Retention dropped this picture.': '此图像已按保留期限清除。',
  'The pictures of this unit are no longer kept. Choose a newer unit.': '该样品的图像已不再保留。请选择较新的样品。',
  'The data folder has no such picture.': '数据文件夹中没有该图像。',
  'This picture cannot be decoded.': '该图像无法解码。',
  'Serial "{serial}" is already in the sample of lot "{lot}". Take another unit.':
    '序列号“{serial}”已在批“{lot}”的样本中。请另取一件。',
  'The sample of lot "{lot}" is complete at {n}. No more units are needed.': '批“{lot}”的样本已满 {n} 件，无需再检。',
  'Lot "{lot}" is simulated, so real modules cannot join it. Receive them as a lot of their own.':
    '批“{lot}”是模拟批，不能加入实物。请为实物另行登记一批。',
  'Lot "{lot}" is real, so the virtual bench cannot add units to it. Set up a bench, or receive a simulated lot.':
    '批“{lot}”是实物批，不能用虚拟检验台检验。请设置检验台，或登记一个模拟批。',
  'A unit is wiped and retaken once, before any review decision, and only for a mark that could be loose dust.':
    '每件样品只能擦拭重拍一次，须在复判之前，且仅限可能是浮尘的缺陷。',
  'The manual checks of "{serial}" are on record. Say in a note why they change.':
    '“{serial}”的人工检验已有记录。请在备注中说明更改原因。',
  'There is no manual check "{id}". Choose from {ids}.': '没有人工检验项目“{id}”。可选：{ids}。',
  '"{serial}" is {verdict:verdict} beyond doubt, so there is nothing to decide.':
    '“{serial}”已明确判为{verdict}，无需复判。',
  'Give the class of the defect: {classes:classes}.': '请选择不合格类别：{classes}。',

  'Give a picture of any of {names}.': '请至少提供以下一个画面的图像：{names}。',
  'A picture may have {n} MB at most. Save it smaller, or as PNG or JPEG.':
    '每张图像不得超过 {n} MB。请缩小后保存，或另存为 PNG 或 JPEG。',
  '{file} could not be read for the record. Check the file and add the unit again.':
    '无法读取 {file} 以存档。请检查文件后重新添加该样品。',
  'There is no folder {folder}. Check the path.': '文件夹 {folder} 不存在。请检查路径。',
  '{folder} is a file. Give the folder that holds the pictures.': '{folder} 是文件。请填写存放图像的文件夹。',
  'Cannot read the folder {folder} ({reason}). Check its permissions.':
    '无法读取文件夹 {folder}（{reason}）。请检查其权限。',
  '{folder} has two pictures of "{pattern:patterns}": {first} and {second}. Keep one.':
    '{folder} 中有两张“{pattern}”画面的图像：{first} 和 {second}。请只保留一张。',
  '{folder} holds no picture of a pattern.': '{folder} 中没有测试画面的图像。',
  'Pictures in its subfolders are not looked at.': '子文件夹中的图像不会被读取。',
  'Name each picture after its pattern ({names}), as JPEG, PNG or TIFF: on.jpg, for example.':
    '请以画面名称（{names}）为图像命名，格式为 JPEG、PNG 或 TIFF，如 on.jpg。',
  '{folder} holds both pictures and capture folders. Give each unit a folder of its own.':
    '{folder} 中既有图像又有图像文件夹。请为每件样品单独建一个文件夹。',
  '{folder} holds no captures. Put in a folder a unit, named by its serial.':
    '{folder} 中没有图像文件夹。请每件样品建一个文件夹，以序列号命名。',
  '{first} and {second} name the same serial. Rename or drop one.':
    '{first} 与 {second} 的序列号相同。请改名或移除其中一个。',
  'Choose at least one capture folder.': '请至少选择一个图像文件夹。',

  'Unit {serial} of lot {lot}': '批 {lot} 的样品 {serial}',
  '{source:cause} cannot be a limit sample. {why:cause}': '{source} 不能用作限度样品。{why}',
  'Not checked: {checks:cause}. Photograph all six patterns.': '未检验：{checks}。请拍摄全部六个画面。',
  'Its optical readings are incomplete. Choose a unit whose dots all work, and photograph it anew.':
    '其光学读数不完整。请选择所有点均显示正常的样品并重拍。',
  '{part} has no limit sample in force. Check the list of samples.': '{part} 没有有效的限度样品。请查看限度样品列表。',
  '{path} cannot be used ({reason}). Mend it, or delete it to return to the defaults.':
    '{path} 无法使用（{reason}）。请修正该文件，或将其删除以恢复默认值。',
};
