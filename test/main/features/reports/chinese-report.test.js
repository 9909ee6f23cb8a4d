import { expect, test } from 'vitest';
import { loadModule } from '../../../../src-main/features/catalog/load.ts';
import { buildLotReport } from '../../../../src-main/features/reports/lot-report.ts';
import { msg } from '../../../../src-shared/messages/index.ts';
import { englishIn } from '../../../support/english.js';
import { AT, cleanUnits, lotOf, pagesOf } from './lots.js';

const signed = { who: '王工', at: AT };
const spot = (sizeMm) => ({ kind: 'spot', xMm: 10, yMm: -1, lengthMm: sizeMm, widthMm: sizeMm, polarity: 'dark' });

/** A lot that fills every section of the report. */
function fullLot(module) {
  const { id, title, class: defectClass } = module.criteria.items.find(({ manual }) => manual);
  const failed = [{ id, title, defectClass, clause: 'item 4' }];
  const coverage = {
    unchecked: ['on-low', msg('unchecked.contrast')],
    limits: [msg('opticalLimit.rim', { hiddenMm: '0.40' })],
    optics: { contrastRatio: 1.1, dotWidthRatio: 1, background: { x: 0.3, y: 0.4 }, untold: 'no-bridge' },
    gauge: { blurMm: 0.03, smallestSpotMm: 0.06, mmPerPixel: 0.03 },
  };
  const units = [
    { defects: [spot(0.8), spot(0.05), { kind: 'open-segment', column: 3 }] },
    { coverage, decisions: [{ ...signed, verdict: 'accept', defectClass: null, why: '显微镜下未超限' }] },
    { manualOutcomes: [{ ...signed, failed, note: '左上角' }] },
    { coverage: { retake: [msg('picture.none')] } },
    ...cleanUnits(2),
  ];
  return lotOf(module, units, {
    supplier: '示例显示',
    simulated: true,
    waiver: { ...signed, why: '已在供应商处检验' },
  });
}

test.each(['TM402CDBW6-1', 'C81BXBSYSY6WT55XAA'])('the Chinese report on %s has no English word left', async (part) => {
  const module = loadModule(part);
  const pages = pagesOf(await buildLotReport(fullLot(module), {}, 'zh'));
  const text = pages.join(' ');
  expect(pages[0]).toMatch(
    /来料检验报告.*本批拒收.*已达到拒收数.*GB\/T 2828.1-2012，正常检验一次抽样方案，一般检验水平 II/,
  );
  expect(text).toMatch(/复判人 王工.*人工检验不合格.*光学检验.*分辨能力.*假定值.*样品清单.*供应商确认/);
  expect(englishIn(text, module.vendor)).toEqual([]);
});
