#!/usr/bin/env node
// Every command pays for this file, twice on an old Node, so each branch loads only what it needs.
const NODE_MAJOR = 24;

if (parseInt(process.versions.node) < NODE_MAJOR) {
  const { relaunch } = await import('./relaunch.js');
  relaunch(process.argv.slice(1));
} else {
  process.getBuiltinModule('node:module').enableCompileCache();
  // The launcher or the desktop shell holds the other end of this channel. If it is killed outright, so are we.
  if (process.channel) {
    const die = () => process.kill(process.pid, 'SIGKILL');
    if (!process.connected) die();
    process.once('disconnect', die);
    process.channel.unref();
  }
  try {
    await import('../dist/main/cli.js');
  } catch (error) {
    if (error?.code !== 'ERR_MODULE_NOT_FOUND') throw error;
    console.error(`lcd-iqc is not fully installed: run "npm ci" in its folder. ${error.message}`);
    process.exitCode = 1;
  }
}
