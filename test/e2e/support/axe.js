import axe from 'axe-core';

/** A line for each serious or critical finding: `expect(await seriousFindings(page)).toEqual([])`. */
export async function seriousFindings(page) {
  // Evaluated, since the content security policy would refuse a script element.
  if (!(await page.evaluate(() => 'axe' in globalThis))) await page.evaluate(axe.source);
  // Something that is still fading in has not got its contrast yet.
  await page.evaluate(() => {
    const fades = document.getAnimations().filter((animation) => animation instanceof CSSTransition);
    return Promise.allSettled(fades.map((fade) => fade.finished)).then(() => undefined);
  });
  const { violations } = await page.evaluate(() => globalThis.axe.run({ resultTypes: ['violations'] }));
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html.slice(0, 160)} ${node.failureSummary}`));
}
