import type { Module } from '../../../src-shared/catalog/module.ts';
import type { UnitResult } from '../../../src-shared/criteria/result.ts';

const BACKLIGHT_PIN = /^(A$|K$|LED|BL|EL)/i;

/** An LED backlight with no pin of its own may be fed from the logic supply, and then shows in the reading. */
function backlightShareMa({ backlight, controller }: Module): number {
  if (backlight?.type !== 'led' || controller.pins.some((pin) => BACKLIGHT_PIN.test(pin))) return 0;
  return backlight.currentMa?.max ?? backlight.currentMa?.typical ?? 0;
}

/** The bridge's sensor is no calibrated meter, so a reading over the limit goes to a person rather than rejecting. */
export function currentDoubts(module: Module, currentMa: number | null): string[] {
  const logicMa = module.electrical.supplyCurrentMa?.max;
  if (currentMa === null || logicMa === undefined) return [];
  const limitMa = logicMa + backlightShareMa(module);
  if (currentMa <= limitMa) return [];
  return [
    `Supply current, which reads ${currentMa.toFixed(2)} mA against a limit of ${limitMa} mA. Confirm it with a meter`,
  ];
}

/** A module that cannot be written to shows no pattern worth judging. */
export function busFailure({ part }: Module, fault: string): UnitResult {
  return {
    module: part,
    verdict: 'reject',
    defectClass: 'major',
    defectClasses: ['major'],
    possibleClasses: [],
    findings: [],
    reasons: [`Bus test failed: ${fault}. It failed again after reseating, and a known good unit passed on this bench`],
    explanations: [],
    unchecked: ['The glass, as patterns cannot be loaded over a faulty bus'],
    limits: [],
    guardBand: 1,
  };
}
