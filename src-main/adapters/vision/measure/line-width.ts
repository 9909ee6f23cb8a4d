import { fitCurve } from '../math/curve-fit.ts';
import { barProfile } from '../math/statistics.ts';
import { BLUR_DOUBT, CORRELATED_SAMPLES, COVERAGE, type Extent } from '../math/extent.ts';

/** A line's mean cross-section, where 1 is fully opaque. */
export interface Section {
  values: Float32Array;
  trust: Float32Array;
  /** How much its ink wavers along it, as a share. */
  waver: number;
}

/** In samples. */
export const PROFILE_STEP = 0.5;
/** Reading a profile between samples blurs it by this variance. */
const INTERPOLATION_VARIANCE = 1 / 6;

/** Fibres and deep scratches block, or pass, 70 to 100% of the light. A doubt is of the logarithm. */
const FIBRE = { opacity: 0.85, doubt: 0.1 };
/** A bright line is measured against a little more than the bright state, and so reads less opaque. */
const BRIGHT_FIBRE = { opacity: 0.75, doubt: 0.14 };
const ANY_LINE = { opacity: FIBRE.opacity, doubt: 0.6 };
/** A scratch is 15 to 30% deep and wider than the blur, which takes only a little from its peak. */
const SCRATCH = { highestPeak: 0.33, overPeak: 1.3, doubt: 0.27 };
/** A fibre is even along its length, and seldom longer than this many samples, about 4 mm. */
const EVEN_WAVER = 0.15;
const LONGEST_FIBRE = 130;
/** Nor is a line of over about 12 mm known to be opaque. */
const SHORTEST_CRACK = 400;

type Width = Pick<Extent, 'width' | 'widthSigma' | 'opacity'>;

/** One figure whose interval holds both of two. */
function spanning(narrow: Width, wide: Width): Width {
  const least = narrow.width - COVERAGE * narrow.widthSigma;
  const most = Math.max(...[narrow, wide].map(({ width, widthSigma }) => width + COVERAGE * widthSigma));
  return { width: (least + most) / 2, widthSigma: (most - least) / 2 / COVERAGE, opacity: wide.opacity };
}

/**
 * A line thinner than the blur shows only its width times its opacity. A cross-section too broad for a fibre decides
 * alone. Otherwise a pale line that wavers is a scratch, a short or strong one is a fibre, and the rest may be either.
 */
export function fitWidth(section: Section, seenWidth: number, sigma: number, length: number, bright: boolean): Width {
  const fibre = bright ? BRIGHT_FIBRE : FIBRE;
  const logSigma = Math.log(sigma ** 2 + INTERPOLATION_VARIANCE) / 2;
  const area = Math.max(1e-3, section.values.reduce((a, b) => a + b) * PROFILE_STEP);
  const fitAs = ({ opacity, doubt }: typeof FIBRE) => {
    const logWidth = Math.log(Math.max(area / opacity, seenWidth - 3 * sigma));
    const fit = fitCurve(
      { ...section, correlation: CORRELATED_SAMPLES },
      [
        { start: logWidth, expected: logWidth, sigma: 2, nudge: 0.01 },
        { start: Math.log(area) - logWidth, expected: Math.log(opacity), sigma: doubt, nudge: 0.01 },
        { start: logSigma, expected: logSigma, sigma: BLUR_DOUBT, nudge: 0.01 },
        { start: 0, expected: 0, sigma: 1, nudge: 0.02 },
        { start: 0, expected: 0, sigma: 0.01, nudge: 0.01 },
      ],
      (values, out) => {
        const [width = 1, height = 1, blur = 1] = values.map(Math.exp);
        for (let i = 0; i < out.length; i++)
          out[i] =
            height * barProfile((i - (out.length - 1) / 2) * PROFILE_STEP - values[3]!, width, blur) + values[4]!;
      },
    );
    const [width = 1, fitted = 1] = fit.values.map(Math.exp);
    return { width, widthSigma: width * fit.sigmaOf([1]), opacity: fitted, doubt: fit.sigmaOf([0, 1]) };
  };
  const free = fitAs(ANY_LINE);
  if (Math.abs(Math.log(free.opacity / fibre.opacity)) > COVERAGE * Math.hypot(free.doubt, fibre.doubt)) return free;
  const peak = Math.max(1e-3, ...section.values);
  const wavers = section.waver > EVEN_WAVER;
  if (peak > SCRATCH.highestPeak && length > SHORTEST_CRACK) return spanning(fitAs(fibre), free);
  if (peak > SCRATCH.highestPeak || (!wavers && length < LONGEST_FIBRE)) return fitAs(fibre);
  const scratch = fitAs({ opacity: SCRATCH.overPeak * peak, doubt: SCRATCH.doubt });
  return wavers ? scratch : spanning(fitAs(fibre), scratch);
}
