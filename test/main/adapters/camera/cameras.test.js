import { randomBytes } from 'node:crypto';
import { appendFileSync, existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import sharp from 'sharp';
import { describe, expect, it, onTestFinished } from 'vitest';
import { readCaptureCommands } from '../../../../src-main/adapters/camera/capture-commands.ts';
import { openCommandCamera } from '../../../../src-main/adapters/camera/command-camera.ts';
import { openFolderCamera } from '../../../../src-main/adapters/camera/folder-camera.ts';
import { PageCamera } from '../../../../src-main/adapters/camera/page-camera.ts';
import { loadModule } from '../../../../src-main/features/catalog/load.ts';
import { closeBench } from '../../../../src-main/ports/bench.ts';
import { openVirtualBench } from '../../../../src-main/adapters/virtual-bench/virtual-bench.ts';
import { folderOf, scratchFolder } from '../../../support/station.js';

const noise = () => sharp(randomBytes(64 * 48), { raw: { width: 64, height: 48, channels: 1 } });
const picture = () => noise().png().toBuffer();
const script = (source, ...args) => [process.execPath, '-e', source, ...args];

/** Repeats a step until the test ends, or until the returned function is called. */
function keep(step) {
  let going = true;
  const loop = (async () => {
    while (going) await step();
  })();
  const stop = () => ((going = false), loop);
  onTestFinished(stop);
  return stop;
}

/** Each gives a working camera, and a way to take it away. */
const SOURCES = {
  async 'watched folder'() {
    const folder = scratchFolder();
    let shots = 0;
    const stop = keep(async () => {
      writeFileSync(join(folder, `IMG_${shots++}.PNG`), await picture());
      await delay(30);
    });
    return {
      camera: await openFolderCamera(folder),
      lose: () => stop().then(() => rmSync(folder, { recursive: true })),
    };
  },
  async 'capture command'() {
    const folder = folderOf({ a: await picture(), b: await picture() });
    const move = 'const [, from, to] = process.argv; fs.renameSync(path.join(from, fs.readdirSync(from)[0]), to)';
    return {
      camera: openCommandCamera('test', script(move, folder, '{file}')),
      lose: () => rmSync(folder, { recursive: true }),
    };
  },
  async 'USB, through a page'() {
    const camera = new PageCamera();
    let answer = picture;
    keep(async () => {
      const request = await camera.nextRequest();
      if (request) camera.answer(request.id, await answer());
    });
    return { camera, lose: () => (answer = () => 'it sends no frames') };
  },
  async virtual() {
    const module = loadModule('TM81ABCWVBYA');
    const bench = await openVirtualBench(module, { seed: 1, defectRate: 0 });
    onTestFinished(() => closeBench(bench));
    await bench.fixture.powerUp(module);
    return { camera: bench.camera, lose: () => (bench.camera.fault = 'lost') };
  },
};

describe.each(Object.entries(SOURCES))('the camera contract: %s', (_, open) => {
  it('gives whole pictures, each newer than the last', async () => {
    const { camera } = await open();
    const [first, second] = [await camera.capture(), await camera.capture()];
    expect((await sharp(second.bytes).raw().toBuffer()).length).toBeGreaterThanOrEqual(64 * 48);
    expect(second.atMs).toBeGreaterThan(first.atMs);
    expect(Buffer.compare(first.bytes, second.bytes)).not.toBe(0);
    if (!camera.preview) return;
    const { pixels, widthPx, heightPx, atMs } = await camera.preview();
    expect(pixels.length).toBe(widthPx * heightPx);
    expect(atMs).toBeGreaterThan(second.atMs);
  });

  it('names the mend when it is lost, and can still be closed twice', async () => {
    const { camera, lose } = await open();
    await lose();
    await expect(camera.capture()).rejects.toMatchObject({
      code: 'camera-lost',
      message: expect.stringMatching(/Check|Connect|Keep/),
    });
    await camera.close();
    await camera.close();
  });
});

describe('a watched folder', () => {
  it.each(['png', 'jpeg', 'tiff'])('passes over stale files and waits for the rest of a %s', async (format) => {
    const [stale, fresh] = [await picture(), await noise().toFormat(format).toBuffer()];
    const folder = folderOf({ 'old.png': stale, 'late.png': stale.subarray(0, 900) });
    const capturing = (await openFolderCamera(folder)).capture();
    await delay(300);
    const half = fresh.length >> 1;
    appendFileSync(join(folder, 'late.png'), stale.subarray(900));
    writeFileSync(join(folder, `new.${format}`), fresh.subarray(0, half));
    await delay(300);
    appendFileSync(join(folder, `new.${format}`), fresh.subarray(half));
    expect((await capturing).bytes).toEqual(fresh);
  });

  it('gives up when nothing comes', async () => {
    const camera = await openFolderCamera(folderOf({ 'old.png': await picture() }), 200);
    await expect(camera.capture()).rejects.toThrow(/No new picture/);
  });
});

describe('a capture command', () => {
  it('hands its arguments over as they are, with no shell', async () => {
    const marker = join(scratchFolder(), 'marker');
    const echo = script('console.error(process.argv[1]); process.exit(1)', `$(touch ${marker}); *`, '{file}');
    await expect(openCommandCamera('echo', echo).capture()).rejects.toThrow(`$(touch ${marker}); *`);
    expect(existsSync(marker)).toBe(false);
  });

  it.each([
    [script('setInterval(() => {}, 1000)'), 200, /did not end in time/],
    [script('fs.writeFileSync(process.argv[1], "text")', '{file}'), undefined, /wrote no whole/],
    [['no-such-camera-program'], undefined, /did not start/],
  ])('says what went wrong: %#', async (command, deadlineMs, words) => {
    await expect(openCommandCamera('test', command, deadlineMs).capture()).rejects.toThrow(words);
  });

  it('is read as typed, and refused without a place for its file', () => {
    const read = (text) => readCaptureCommands(folderOf({ 'capture-commands.yaml': text }));
    const saved = Buffer.from('\ufeff相机: [shoot, 010, no, "{file}"]\r\n', 'utf16le');
    expect(read(saved).get('相机')).toEqual(['shoot', '010', 'no', '{file}']);
    expect(() => read('dslr: shoot --out {file}')).toThrow(/"dslr" is not a command/);
    expect(() => read('dslr: [shoot]')).toThrow(/"dslr" is not a command/);
  });
});

it('a USB camera is lost when no page answers, and drops the late answer', async () => {
  const camera = new PageCamera(200);
  const unanswered = camera.capture();
  const { id } = await camera.nextRequest();
  await expect(unanswered).rejects.toThrow(/no picture came/);
  const next = camera.capture();
  camera.answer(id, Buffer.from('late'));
  camera.answer((await camera.nextRequest()).id, Buffer.from('fresh'));
  expect(String((await next).bytes)).toBe('fresh');
});
