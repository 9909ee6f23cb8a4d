import { join } from 'node:path';
import { expect, it } from 'vitest';
import { findCaptures, readCaptureFolder } from '../../../../src-main/features/bench-run/capture-folder.ts';
import { folderOf } from '../../../support/station.js';

const holding = (...paths) => folderOf(Object.fromEntries(paths.map((path) => [path, ''])));

it('reads any letter case and extension, and ignores other files', async () => {
  const folder = holding('ON.JPG', 'Off.jpeg', 'on-low.TIF', 'checker.tiff', 'unpowered.png', '._on.jpg', 'on.txt');
  expect((await readCaptureFolder(folder)).pictures).toEqual({
    on: join(folder, 'ON.JPG'),
    off: join(folder, 'Off.jpeg'),
    'on-low': join(folder, 'on-low.TIF'),
    checker: join(folder, 'checker.tiff'),
    unpowered: join(folder, 'unpowered.png'),
  });
});

it('orders units as people count, past housekeeping folders', async () => {
  const folder = holding('u10/on.jpg', 'u2/on.jpg', '__MACOSX/u2/._on.jpg', '.thumbnails/a', 'notes.txt');
  expect((await findCaptures([folder])).map(({ serial }) => serial)).toEqual(['u2', 'u10']);
});

it("takes a unit's own folder, with or without a closing slash", async () => {
  expect(await findCaptures([`${holding('样品 1/on.jpg')}/样品 1/`])).toMatchObject([{ serial: '样品 1' }]);
});

it.each([
  [[], /holds no captures/],
  [['u1/on.jpg', 'u2/notes.txt'], /u2 holds no picture of a pattern/],
  [[1, 2, 3, 4, 5, 6, 7].map((number) => `IMG_${number}.jpg`), /holds 7 pictures.*in the app/],
  [['u1/on.jpg', 'u1/ON.png'], /two pictures of "on": ON.png and on.jpg/],
  [['u1/on.jpg', 'ｕ１/on.jpg'], /same serial/],
  [['on.jpg', 'u1/on.jpg'], /both pictures and capture folders/],
])('refuses %j', async (paths, message) => {
  const refusal = { name: 'InputError', message: expect.stringMatching(message) };
  await expect(findCaptures([holding(...paths)])).rejects.toMatchObject(refusal);
});

it('tells a missing folder from a file', async () => {
  const folder = holding('on.jpg');
  await expect(readCaptureFolder(join(folder, 'gone'))).rejects.toThrow(/no folder/);
  await expect(readCaptureFolder(join(folder, 'on.jpg'))).rejects.toThrow(/is a file/);
});
