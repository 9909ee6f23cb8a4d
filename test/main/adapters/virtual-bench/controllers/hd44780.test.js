// Bytes and times are from the Hitachi HD44780U datasheet: figures 23 and 24, and tables 5, 6, 11 and 12.
import { describe, expect, it } from 'vitest';
import { loadModule } from '../../../../../src-main/features/catalog/load.ts';
import { OFF, probe } from './probe.js';

const TWO_LINES = loadModule('TMBC24265BSP-SN-LED05-W');
const TALL = loadModule('TM81ABCWVBYA');
const withLayout = (columns, rows, rowAddresses) => ({
  ...TWO_LINES,
  geometry: { ...TWO_LINES.geometry, cells: { columns, rows } },
  controller: { ...TWO_LINES.controller, rowAddresses },
});

function powered(module = TWO_LINES) {
  const lcd = probe(module);
  lcd.set({ supplyV: 5, contrastV: 0.5, data: 0xff });
  lcd.strobe = (data, thenUs, registerSelect = false) => {
    lcd.set({ registerSelect, readWrite: false });
    lcd.set({ data, dataDriven: 0xff, enable: true });
    lcd.set({ enable: false });
    lcd.waitUs(thenUs);
  };
  lcd.read = (registerSelect, thenUs = 0) => {
    lcd.set({ registerSelect, readWrite: true, data: 0xff, dataDriven: 0 });
    lcd.set({ enable: true });
    const byte = lcd.sample();
    lcd.set({ enable: false });
    lcd.waitUs(thenUs);
    return byte;
  };
  lcd.commands = (...bytes) => bytes.forEach((byte) => lcd.strobe(byte, byte < 4 ? 2200 : 70));
  lcd.data = (...bytes) => bytes.forEach((byte) => lcd.strobe(byte, 70, true));
  lcd.nibbles = (...nibbles) => nibbles.forEach((nibble) => lcd.strobe((nibble << 4) | 0x0f, 2200));
  lcd.wake = () => [4100, 100, 70].forEach((thenUs) => lcd.strobe(0x30, thenUs));
  return lcd;
}

function started(module, functionSet = 0x38) {
  const lcd = powered(module);
  lcd.waitUs(15_000);
  lcd.wake();
  lcd.commands(functionSet, 0x08, 0x01, 0x06, 0x0c);
  return lcd;
}

function startedOnFourBits() {
  const lcd = powered();
  lcd.waitUs(15_000);
  lcd.wake();
  lcd.nibbles(0x2, 0x2, 0x8, 0x0, 0x8, 0x0, 0x1, 0x0, 0x6);
  lcd.readPair = (toRam) => (lcd.read(toRam) & 0xf0) | (lcd.read(toRam, 70) >> 4);
  return lcd;
}

describe('start-up', () => {
  it('takes the 8-bit flow, and then holds HITACHI', () => {
    const lcd = started();
    lcd.data(0x48, 0x49, 0x54, 0x41, 0x43, 0x48, 0x49);
    expect(lcd.read(false)).toBe(0x07);
    lcd.commands(0x80);
    expect(String.fromCharCode(...Array.from({ length: 8 }, () => lcd.read(true, 70)))).toBe('HITACHI ');
    expect(lcd.refused()).toEqual([]);
  });

  it('takes the 4-bit flow, with two strobes for every read', () => {
    const lcd = startedOnFourBits();
    lcd.strobe(0x4f, 0, true);
    lcd.strobe(0x8f, 70, true);
    expect(lcd.readPair(false)).toBe(0x01);
    lcd.nibbles(0x8, 0x0);
    expect(lcd.readPair(true)).toBe(0x48);
    expect(lcd.refused()).toEqual([]);
  });

  it('loses nibble sync after a stray strobe, and regains it by the wake-up steps', () => {
    const lcd = startedOnFourBits();
    lcd.nibbles(0x8, 0xc, 0x5, 0x0);
    expect(lcd.readPair(false)).toBe(0x10);
    lcd.nibbles(0x0, 0x3, 0x3, 0x3, 0x2, 0x2, 0x8, 0xc, 0x5);
    expect(lcd.readPair(false)).toBe(0x45);
    expect(lcd.refused()).toEqual([]);
  });

  it.each([
    ['a write within 15 ms', 14_000, (lcd) => lcd.strobe(0x30, 0)],
    ['a second step within 4.1 ms', 15_000, (lcd) => [4000, 0].forEach((us) => lcd.strobe(0x30, us))],
    ['a third step within 100 us', 15_000, (lcd) => [4100, 90, 0].forEach((us) => lcd.strobe(0x30, us))],
    ['the 4-bit bus before waking', 15_000, (lcd) => lcd.strobe(0x20, 0)],
    ['display control before the function set', 15_000, (lcd) => [lcd.wake(), lcd.commands(0x0c)]],
    ['the busy flag before the function set', 15_000, (lcd) => [lcd.wake(), lcd.read(false)]],
  ])('refuses %s', (_, waitUs, mistake) => {
    const lcd = powered();
    lcd.waitUs(waitUs);
    mistake(lcd);
    expect(lcd.refused()).toEqual([expect.stringMatching(/^start-up/)]);
  });
});

describe('execution', () => {
  it('drops a write 2 ms after a clear, which takes 2.16 ms at 190 kHz', () => {
    const lcd = started();
    lcd.strobe(0x01, 2000);
    expect(lcd.read(false) & 0x80).toBe(0x80);
    lcd.strobe(0x41, 200, true);
    expect(lcd.read(false)).toBe(0x00);
    expect(lcd.refused()).toEqual([expect.stringMatching(/^busy/)]);
  });

  it('still shows the old address as the busy flag clears', () => {
    const lcd = started();
    lcd.strobe(0x41, 55, true);
    expect([lcd.read(false, 10), lcd.read(false)]).toEqual([0x00, 0x01]);
  });

  it('gives a stale byte to a read that follows a write, and needs no dummy read after an address', () => {
    const lcd = started();
    lcd.data(0x41, 0x42);
    lcd.commands(0x80);
    lcd.data(0x43);
    expect(lcd.read(true, 70)).not.toBe(0x42);
    lcd.commands(0x81);
    expect(lcd.read(true, 70)).toBe(0x42);
  });

  it('steps from 0x27 to 0x40, and has no address between', () => {
    const lcd = started();
    lcd.commands(0xa7);
    lcd.data(0x41);
    lcd.commands(0xa8);
    expect(lcd.read(false)).toBe(0x40);
    expect(lcd.refused()).toEqual([expect.stringMatching(/no address 0x28/)]);
  });
});

describe('the bus', () => {
  it.each([
    [/^timing: The strobe was 200 ns/, [{ data: 0x85 }], [{ enable: true }, 200], [{ enable: false }]],
    [/^timing: Data set-up/, [{ enable: true }], [{ data: 0x85 }, 70], [{ enable: false }]],
    [/^timing: Address set-up/, [{ registerSelect: true }, 30], [{ enable: true }], [{ enable: false }]],
    [/^timing: The address changed/, [{ enable: true }], [{ registerSelect: true }], [{ enable: false }]],
    [/^timing: Data hold/, [{ enable: true }], [{ enable: false, data: 0x85 }]],
    [/^timing: Both sides/, [{ readWrite: true }], [{ enable: true }], [{ enable: false }]],
  ])('refuses with %s', (message, ...steps) => {
    const lcd = started();
    for (const step of steps) lcd.set(...step);
    lcd.waitUs(100);
    expect(lcd.read(false)).toBe(0x00);
    expect(lcd.refused()).toEqual([expect.stringMatching(message)]);
  });

  it('refuses a signal without a supply, and does not survive 7.5 V', () => {
    const lcd = probe(TWO_LINES);
    for (const pins of [{ enable: true }, { ...OFF, supplyV: 7.5 }, OFF, { supplyV: 5 }]) lcd.set(pins);
    expect(lcd.model.refusals.map(({ rule }) => rule)).toEqual(['unpowered', 'voltage']);
    expect(lcd.model.scan().driveV).toBe(0);
  });

  it.each([
    [{ stuckLine: { line: 3, level: 1 } }, 0x5d],
    [{ stuckLine: { line: 4, level: 0 } }, 0x45],
    [{ shortedLines: [0, 1] }, 0x54],
  ])('spoils 0x55 with %j', (faults, read) => {
    const lcd = started();
    Object.assign(lcd.model.faults, faults);
    lcd.commands(0x88);
    lcd.data(0x55);
    lcd.commands(0x88);
    expect(lcd.read(true)).toBe(read);
  });

  it('can stay busy for ever', () => {
    const lcd = started();
    lcd.model.faults.busyForEver = true;
    lcd.waitUs(1e6);
    expect(lcd.read(false)).toBe(0x80);
  });
});

describe('the glass', () => {
  it("shows table 5's R from CGRAM, at the supply less V0", () => {
    const lcd = started();
    lcd.commands(0x48);
    lcd.data(0x1e, 0x11, 0x11, 0x1e, 0x14, 0x12, 0x11, 0x00);
    lcd.commands(0xc1);
    lcd.data(0x09);
    expect(lcd.picture(5, 8, 5, 8)).toEqual(['####.', '#...#', '#...#', '####.', '#.#..', '#..#.', '#...#', '.....']);
    expect(lcd.model.scan().driveV).toBe(4.5);
  });

  it('finds tall glyph 1 at CGRAM 0x10 under codes 2 and 3, and leaves the last row of 0xFF dark', () => {
    const lcd = started(TALL, 0x34);
    lcd.commands(0x40);
    lcd.data(...Array(26).fill(0x00), 0x15);
    lcd.commands(0x80);
    lcd.data(0x01, 0x02, 0x03, 0xff);
    expect(lcd.picture(0, 9, 20, 2)).toEqual(['...............#####', '.....#.#.##.#.#.....']);
  });

  it('leaves rows dark that the function set does not scan', () => {
    const [short, oneLine] = [started(TALL, 0x30), started(TWO_LINES, 0x30)];
    short.data(0xff);
    oneLine.data(...Array(80).fill(0xff));
    expect(short.picture(0, 7, 5, 2)).toEqual(['#####', '.....']);
    expect(oneLine.picture(0, 7, 5, 2)).toEqual(['#####', '.....']);
  });

  it.each([
    ['the third row of a 20x4', withLayout(20, 4, [0x00, 0x40, 0x14, 0x54]), 0x94, 0, 16],
    ['the fourth row of a 16x4', withLayout(16, 4, [0x00, 0x40, 0x10, 0x50]), 0xd0, 0, 24],
    ['the right half of a split 16x1', withLayout(16, 1, [0x00, 0x40]), 0xc0, 40, 0],
  ])('addresses %s', (_, module, command, left, top) => {
    const lcd = started(module);
    lcd.commands(command);
    lcd.data(0xff);
    expect(lcd.picture(left, top, 6, 1)).toEqual(['#####.']);
    expect(lcd.model.scan().dots.filter(Boolean)).toHaveLength(40);
  });

  it('shifts the display left, with the cursor', () => {
    const lcd = started();
    lcd.data(0x20, 0xff);
    lcd.commands(0x0e, 0x18);
    expect(lcd.picture(0, 6, 11, 2)).toEqual(['#####......', '##########.']);
  });
});
