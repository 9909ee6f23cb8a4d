import { msg, type Message } from '../../../src-shared/messages/index.ts';

/** What was put on the data lines, and what came back. */
export interface Echo {
  sent: number;
  read: number;
}

const level = (byte: number, line: number) => (byte >> line) & 1;

/**
 * Names the lines that are stuck or shorted. `complete` says that those faults account for every echo, so that
 * the other lines are known to be good.
 */
export function explainEchoes(
  echoes: Echo[],
  lines: number[],
  prefix: string,
): { faults: Message[]; complete: boolean } {
  const wrong = lines.filter((line) => echoes.some(({ sent, read }) => level(sent, line) !== level(read, line)));
  const faults: Message[] = [];
  const explained = new Set<number>();
  const report = (group: number[], what: 'low' | 'high' | 'shorted') => {
    const names = group.map((line) => `${prefix}${line}`);
    const listed = names.length > 1 ? msg('list.andLast', { names: names.slice(0, -1), last: names.slice(-1) }) : names;
    faults.push(
      what === 'shorted'
        ? msg('bus.shorted', { lines: listed })
        : msg(`bus.${what}`, { lines: listed, count: names.length }),
    );
    for (const line of group) explained.add(line);
  };

  for (const [value, what] of (['low', 'high'] as const).entries()) {
    const stuck = wrong.filter((line) => echoes.every(({ read }) => level(read, line) === value));
    if (stuck.length > 0) report(stuck, what);
  }
  for (const line of wrong) {
    if (explained.has(line)) continue;
    const joined = lines.filter((other) => echoes.every(({ read }) => level(read, other) === level(read, line)));
    // Whichever level wins, joined lines carry what they were all sent.
    const plausible = echoes.every(({ sent, read }) => joined.some((each) => level(sent, each) === level(read, line)));
    if (joined.length > 1 && plausible) report(joined, 'shorted');
  }
  return { faults, complete: wrong.every((line) => explained.has(line)) && wrong.length < lines.length };
}
