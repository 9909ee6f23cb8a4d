import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import sharp from 'sharp';
import { InputError } from '../../../src-shared/messages/errors.ts';
import { factorySchema, UNNAMED_FACTORY, type Factory } from '../../../src-shared/reports/factory.ts';
import { checked } from '../../../src-shared/text/entries.ts';
import type { Context } from '../../station/context.ts';
import type { ReportSources } from './evidence.ts';
import type { Letterhead } from './pdf.ts';

/** About 300 dots an inch at the size that it is printed. */
const LOGO_PX = { width: 600, height: 150 };
const MOST_LOGO_PIXELS = 50e6;

export async function currentFactory({ store }: Context): Promise<Factory> {
  const [latest] = await store.reports.factoryRevisions();
  return latest ? factorySchema.parse(latest) : UNNAMED_FACTORY;
}

/** Keeps a small PNG of the picture, and gives its hash. No report shows it until the settings name it. */
export async function keepLogo({ images }: Context, picture: Uint8Array): Promise<string> {
  const asPng = async () =>
    sharp(picture, { limitInputPixels: MOST_LOGO_PIXELS })
      .autoOrient()
      .resize({ ...LOGO_PX, fit: 'inside' })
      .toColourspace('srgb')
      .png()
      .toBuffer();
  const png = await asPng().catch(() => {
    throw new InputError('The logo cannot be read. Choose a PNG, JPEG, TIFF, WebP or SVG of up to 50 megapixels.');
  });
  return images.put(png);
}

export async function saveFactory(context: Context, changes: Partial<Factory>, who: string): Promise<Factory> {
  const given = Object.entries<unknown>(changes).filter(([, value]) => value !== undefined);
  const factory = checked(factorySchema, { ...(await currentFactory(context)), ...Object.fromEntries(given) });
  if (changes.logoHash && !existsSync(await context.images.fileOf(changes.logoHash))) {
    throw new InputError('That logo is not in the data folder. Choose its file again.');
  }
  await context.store.reports.addFactoryRevision({ ...factory, who, at: context.now().toISOString() });
  return factory;
}

export async function letterheadOf(context: Context): Promise<Letterhead> {
  const { name, paper, logoHash } = await currentFactory(context);
  const asDataUrl = async (hash: string) => {
    const png = await sharp(await readFile(await context.images.fileOf(hash)))
      .png()
      .toBuffer();
    return `data:image/png;base64,${png.toString('base64')}`;
  };
  // A lost or damaged logo must not hold up a verdict.
  return { name, paper, logo: logoHash ? await asDataUrl(logoHash).catch(() => undefined) : undefined };
}

/** All that a report needs besides the lot's record. */
export async function reportSources(context: Context): Promise<ReportSources> {
  return {
    imagePath: context.images.fileOf,
    crop: async (...what) => (await context.vision()).crop(...what),
    letterhead: await letterheadOf(context),
    factoryRevisions: await context.store.reports.factoryRevisions(),
  };
}
