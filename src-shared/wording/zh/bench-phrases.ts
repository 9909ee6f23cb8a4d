import type { Phrases } from '../phrase-book.ts';

/** Faults of the bridge, the module's bus and the camera, and how a bench describes itself. */
export const BENCH_PHRASES: Phrases = {
  '{line:lines} is stuck low': '{line} 恒为低电平',
  '{lines:lines} are stuck low': '{lines} 恒为低电平',
  '{line:lines} is stuck high or open': '{line} 恒为高电平或开路',
  '{lines:lines} are stuck high or open': '{lines} 恒为高电平或开路',
  '{lines:lines} are shorted together': '{lines} 相互短路',
  'The data lines do not keep their levels': '数据线电平不稳定',
  'RAM does not read back as written': 'RAM 读回的数据与写入的不一致',
  'RAM does not read back as written (it reads as if {faults:list})': 'RAM 读回的数据与写入的不一致（疑似 {faults}）',
  'The module shows nothing': '模组无显示',
  'The bus test failed: {fault:cause}': '总线测试未通过：{fault}',
  '{fault:cause}. Reseat the module and check the socket.': '{fault}。请重新装夹模组并检查插座。',
  "The known good unit fails the bus test too: {fault:cause}. Check that line's wire and socket contact.":
    '已知良品的总线测试也未通过：{fault}。请检查该信号线的连线和插座接触。',
  '{fault:cause}. The module is not blamed until it has been reseated and a known good unit has passed. Run it again from the bench screen, with a known good unit at hand.':
    '{fault}。须重新装夹且已知良品测试通过后，才能认定是模组的问题。请备好已知良品，在检验台页面重新检验。',
  'This run needs an inspector to follow its prompts. Run the unit from the bench screen.':
    '本次检验需要检验员按提示操作。请在检验台页面检验该样品。',
  'The bench is busy. Wait for the unit in hand, or cancel it.': '检验台正忙。请等待当前样品完成，或将其取消。',
  'The bench has taken no picture yet.': '检验台尚未拍摄图像。',
  'Every pattern was skipped. Show at least one to inspect the unit.': '所有画面都被跳过了。请至少显示一个画面。',
  'The retake must show every pattern that the first run showed. Reseat the unit and retry.':
    '重拍须包含首次检验的全部画面。请重新装夹后再试。',
  'The bus test failed after wiping. Reseat the unit and retry.': '擦拭后总线测试未通过。请重新装夹后再试。',

  'The module draws over {n} mA and was switched off. Check that it is the right way round and that nothing shorts the socket.':
    '模组电流超过 {n} mA，已断电。请确认模组方向正确，且插座没有短路。',
  'No module answers. Seat it in the socket, with pin 1 at the mark.': '模组无应答。请将模组装入插座，1 脚对准标记。',
  'The module stays busy. Reseat it, and try a known good unit if it recurs.':
    '模组一直处于忙状态。请重新装夹；若再次出现，请换已知良品试验。',
  'No adapter is fitted, and {part} needs {n} V. It was not switched on. Fit the {n2} V adapter.':
    '未安装转接板，而 {part} 需要 {n} V，故未通电。请安装 {n2} V 转接板。',
  'The adapter gives {n3} V, and {part} needs {n} V. It was not switched on. Fit the {n2} V adapter.':
    '转接板输出 {n3} V，而 {part} 需要 {n} V，故未通电。请安装 {n2} V 转接板。',
  "The adapter's supply is too high for this part. Fit the right adapter.":
    '转接板的电压对该型号过高。请换用正确的转接板。',
  '{part} has no {bus} bus. Choose {buses:choices}.': '{part} 没有 {bus} 总线。可选：{buses}。',
  'The bus of {part} is slower than the bridge can go. Check that its timings are in nanoseconds.':
    '{part} 的总线时序慢于桥接板所能支持的范围。请确认时序的单位是纳秒。',
  'No bridge answers on {port}. Load the firmware with "{command}", or choose another port.':
    '{port} 上的桥接板无应答。请用“{command}”烧录固件，或选择其他端口。',
  'The board\'s firmware does not match this station. Load the firmware with "{command}".':
    '板上固件与本检验站不匹配。请用“{command}”烧录固件。',
  'The bridge restarted, which switched the module off. Check the USB cable, use a powered hub if it recurs, and run the unit again.':
    '桥接板重启，模组已断电。请检查 USB 线后重新检验；若再次出现，请使用带电源的集线器。',
  'The bridge switched the module off, having heard nothing from the station. Check the USB cable, keep the computer awake and run the unit again.':
    '桥接板未收到检验站的信号，已将模组断电。请检查 USB 线，避免电脑休眠，然后重新检验。',
  'The bridge refused a command. Check the timings in the catalog entry, and run "{command}".':
    '桥接板拒绝了一条命令。请检查型号库中的时序，并运行“{command}”。',
  'Replies from {port} keep arriving damaged. Use a short, shielded USB cable away from any backlight inverter, then reconnect.':
    '{port} 的应答反复出错。请换用较短的屏蔽 USB 线并远离背光逆变器，然后重新连接。',
  'The bridge on {port} has stopped answering. Plug its USB cable in again, then reconnect.':
    '{port} 上的桥接板已停止应答。请重新插拔 USB 线后再连接。',
  'The bridge on {port} is gone. Plug it in again, then reconnect.': '{port} 上的桥接板已断开。请重新插入后再连接。',
  'Another program is using {port}. Close the other station, serial monitor or Arduino IDE, then reconnect.':
    '{port} 正被其他程序占用。请关闭另一个检验站、串口监视器或 Arduino IDE，然后重新连接。',
  'You may not open {port}. On Linux, add your account to the "dialout" group and log in again.':
    '没有权限打开 {port}。在 Linux 上，请将账户加入 dialout 组后重新登录。',
  'There is no port {port}. Plug the bridge in, and see "{command}".':
    '端口 {port} 不存在。请插入桥接板，并用“{command}”查看。',
  '{port} is no usable port ({reason}). Plug the bridge in, and see "{command}".':
    '端口 {port} 不可用（{reason}）。请插入桥接板，并用“{command}”查看。',
  "The serial ports cannot be listed ({reason}). On Linux, install udev, or give the port's path yourself, such as /dev/ttyACM0.":
    '无法列出串口（{reason}）。在 Linux 上请安装 udev，或直接填写端口路径，如 /dev/ttyACM0。',

  'The capture command "{name}" {cause:cause}. Check that the camera is on and connected, and try the command in a terminal.':
    '拍摄命令“{name}”{cause}。请确认相机已开机并连接，并在终端中试运行该命令。',
  'did not end in time': '超时未结束',
  'did not start ({reason})': '未能启动（{reason}）',
  'wrote no whole JPEG, PNG or TIFF to {file}': '没有向 {file} 写入完整的 JPEG、PNG 或 TIFF',
  'There is no capture command "{name}". Add it to {path}.': '没有名为“{name}”的拍摄命令。请将其添加到 {path}。',
  "Cannot read the folder {folder} ({reason}). Connect its drive, or choose the camera's folder again in the bench set-up.":
    '无法读取文件夹 {folder}（{reason}）。请连接其所在的驱动器，或在检验台设置中重新选择。',
  "No new picture came into {folder} within {n} s. Check that the camera's software is running, and saves JPEG, PNG or TIFF there.":
    '{n} 秒内 {folder} 中没有新图像。请确认相机软件正在运行，并将 JPEG、PNG 或 TIFF 保存到该处。',
  'The camera gives the same picture over and over. Uncover its lens, or unplug it and plug it in again.':
    '相机反复输出同一幅图像。请移开镜头遮挡物，或重新插拔相机。',
  "The USB camera's picture cannot be read.": '无法读取 USB 相机的图像。',
  "Keep the app's bench screen in view, check the camera's cable, and run the unit again.":
    '请保持检验台页面在前台，检查相机连线，然后重新检验。',
  "The USB camera is lost: {cause:cause}. Keep the app's bench screen in view, check the camera's cable, and run the unit again.":
    'USB 相机已断开：{cause}。请保持检验台页面在前台，检查相机连线，然后重新检验。',
  'it was closed': '相机已关闭',
  'no picture came in time': '等待图像超时',
  'The picture does not come to rest. Steady the camera and the module, keep hands and changing light out of view, and lengthen the exposure if bands move across the glass.':
    '图像无法稳定。请固定相机和模组，避免手和变化的光线进入视野；若屏面有滚动条纹，请延长曝光时间。',
  'A USB camera works only in the app. Run the lot there, or set up another kind of camera.':
    'USB 相机只能在软件界面中使用。请在界面中检验本批，或改用其他类型的相机。',
  'The camera has gone. Check its cable, connect it again and rerun the unit.':
    '相机已断开。请检查连线，重新连接后再检验。',
  '{path} cannot be used ({reason}). Save the bench set-up again, or delete it.':
    '{path} 无法使用（{reason}）。请重新保存检验台设置，或删除该文件。',

  'Virtual bench, seed {n}, defect rate {n2}': '虚拟检验台，随机种子 {n}，缺陷率 {n2}',
  'Virtual camera, {n} mm a pixel': '虚拟相机，每像素 {n} mm',
  'Bridge on {port}, {bus} bus; {camera:cause}': '桥接板 {port}，{bus} 总线；{camera}',
  'Guided, on a jig; {camera:cause}': '厂商治具，人工切换画面；{camera}',
  'Watched folder {folder}': '监视文件夹 {folder}',
  'Capture command "{name}"': '拍摄命令“{name}”',
  'USB camera': 'USB 相机',
  'USB camera {label}, {n} × {n2} px; exposure {exposure:message}, focus {focus:message}, white balance {balance:message}':
    'USB 相机 {label}，{n} × {n2} 像素；曝光{exposure}，对焦{focus}，白平衡{balance}',
  'locked and verified': '已锁定并验证',
  locked: '已锁定',
  'did not lock': '锁定失败',
  'not lockable': '无法锁定',
};
