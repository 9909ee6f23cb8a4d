export const bus = {
  low: '{{lines}} are stuck low',
  low_one: '{{lines}} is stuck low',
  high: '{{lines}} are stuck high or open',
  high_one: '{{lines}} is stuck high or open',
  shorted: '{{lines}} are shorted together',
  ram: 'RAM does not read back as written',
  ramSuspects: 'RAM does not read back as written (it reads as if {{suspects, semicolon}})',
  unsteady: 'The data lines do not keep their levels',
  reseat: '{{fault}}. Reseat the module and check the socket.',
} as const;

export const bridge = {
  unusablePort: '{{path}} is no usable port ({{reason}}). Plug the bridge in, and see "lcd-iqc bridge list".',
  noPort: 'There is no port {{path}}. Plug the bridge in, and see "lcd-iqc bridge list".',
  noAdapter:
    'No adapter is fitted, and {{part}} needs {{neededV}} V. It was not switched on. Fit the {{fitV}} V adapter.',
  wrongAdapter:
    'The adapter gives {{givenV}} V, and {{part}} needs {{neededV}} V. It was not switched on. Fit the {{fitV}} V adapter.',
  noBus: '{{part}} has no {{bus}} bus. Choose {{buses, or}}.',
  slowBus: 'The bus of {{part}} is slower than the bridge can go. Check that its timings are in nanoseconds.',
  overCurrent:
    'The module draws over {{most}} mA and was switched off. Check that it is the right way round and that nothing shorts the socket.',
  moduleAbsent: 'No module answers. Seat it in the socket, with pin 1 at the mark.',
  moduleBusy: 'The module stays busy. Reseat it, and try a known good unit if it recurs.',
  noAnswer:
    'No bridge answers on {{port}}. Load the firmware with "lcd-iqc bridge flash --port {{port}}", or choose another port.',
  wrongFirmware:
    'The board\'s firmware does not match this station. Load the firmware with "lcd-iqc bridge flash --port {{port}}".',
  restarted:
    'The bridge restarted, which switched the module off. Check the USB cable, use a powered hub if it recurs, and run the unit again.',
  switchedOff:
    'The bridge switched the module off, having heard nothing from the station. Check the USB cable, keep the computer awake and run the unit again.',
  supplyTooHigh: "The adapter's supply is too high for this part. Fit the right adapter.",
  refused: 'The bridge refused a command. Check the timings in the catalog entry, and run "lcd-iqc bridge flash".',
  garbled:
    'Replies from {{port}} keep arriving damaged. Use a short, shielded USB cable away from any backlight inverter, then reconnect.',
  silent: 'The bridge on {{port}} has stopped answering. Plug its USB cable in again, then reconnect.',
  gone: 'The bridge on {{path}} is gone. Plug it in again, then reconnect.',
  unlisted:
    "The serial ports cannot be listed ({{cause}}). On Linux, install udev, or give the port's path yourself, such as /dev/ttyACM0.",
  portBusy:
    'Another program is using {{path}}. Close the other station, serial monitor or Arduino IDE, then reconnect.',
  portForbidden: 'You may not open {{path}}. On Linux, add your account to the "dialout" group and log in again.',
  wrongChip:
    "The board's chip has the signature {{signature}}. Nothing was written. Use an Uno or Nano with an ATmega328P.",
  badPage: 'The page at byte {{address}} reads back differently. Flash again, and replace the board if it recurs.',
  flashBroke: 'Flashing broke off. Plug the board in again and repeat it.',
  noBootloader:
    'No bootloader answers on {{path}}. Check that it is an Uno or Nano, or press its reset button as you start the command.',
} as const;

export const camera = {
  badCommands: '{{path}}: the file is not a command.',
  badCommand: '{{path}}: "{{name}}" is not a command.',
  badYaml: '{{path}} is not valid YAML ({{detail}}).',
  commandForm: 'Give each command as a name and a list: my-camera: [program, --output, "{{file}}"]',
  command: 'Capture command "{{name}}"',
  commandFailed: 'failed ({{detail}})',
  folder: 'Watched folder {{folder}}',
  usb: 'USB camera',
  commandLate: 'did not end in time',
  commandUnstarted: 'did not start ({{detail}})',
  commandNoFile: 'wrote no whole JPEG, PNG or TIFF to {{file}}',
  commandLost:
    'The capture command "{{name}}" {{cause}}. Check that the camera is on and connected, and try the command in a terminal.',
  folderUnreadable:
    "Cannot read the folder {{folder}} ({{cause}}). Connect its drive, or choose the camera's folder again in the bench set-up.",
  noNewPicture:
    "No new picture came into {{folder}} within {{seconds}} s. Check that the camera's software is running, and saves JPEG, PNG or TIFF there.",
  frozen: 'The camera gives the same picture over and over. Uncover its lens, or unplug it and plug it in again.',
  unreadable:
    "The USB camera's picture cannot be read. Keep the app's bench screen in view, check the camera's cable, and run the unit again.",
  closed: 'it was closed',
  late: 'no picture came in time',
  usbLost:
    "The USB camera is lost: {{cause}}. Keep the app's bench screen in view, check the camera's cable, and run the unit again.",
  unsteady:
    'The picture does not come to rest. Steady the camera and the module, keep hands and changing light out of view, and lengthen the exposure if bands move across the glass.',
  gone: 'The camera has gone. Check its cable, connect it again and rerun the unit.',
} as const;

export const virtual = {
  bench: 'Virtual bench, seed {{seed}}, defect rate {{defectRate}}',
  camera: 'Virtual camera, {{mmPerPixel}} mm a pixel',
  refused: "The virtual controller refused what it was sent: {{detail}}. Check the module's catalog entry.",
  cameraFailed: 'The virtual camera failed: {{cause}}. Open the bench again.',
} as const;
