appId: org.lcdiqc.station
productName: LCD IQC
directories:
  output: release
files:
  - bin/**
  - db/**
  - dist/**
  - firmware/bridge.hex
  # The node package keeps a second copy of its binary here.
  - '!node_modules/node/node_modules/**'
# The station runs on the packaged Node, not inside Electron. Plain Node cannot read an asar archive,
# and native modules need no rebuild. So build each package on the system that it is for.
asar: false
npmRebuild: false
linux:
  target: [AppImage, tar.gz]
  category: Science
  executableName: lcd-iqc
win:
  target: nsis
mac:
  target: dmg
  category: public.app-category.productivity
