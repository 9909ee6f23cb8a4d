import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import sharp from 'sharp';
import { InputError, msg } from '../../../src-shared/messages/index.ts';
import { factorySchema, UNNAMED_FACTORY, type Factory } from '../../../src-shared/reports/factory.ts';
import { checked } from '../../../src-shared/text/entries.ts';
import type { ImageStore } from '../../adapters/store/images.ts';
import type { Vision } from '../../ports/vision.ts';
import type { ReportSources } from './evidence.ts';
import type { Letterhead } from './pdf.ts';
import type { ReportQueries } from './queries.ts';

export interface FactoryNeeds {
  store: ReportQueries;
  images: ImageStore;
  vision: () => Promise<Vision>;
  now: () => Date;
}

/** About 300 dots an inch at the size that it is printed. */
const LOGO_PX = { width: 600, height: 150 };
const MOST_LOGO_PIXELS = 50e6;

export async function currentFactory({ store }: FactoryNeeds): Promise<Factory> {
  const [latest] = await store.factoryRevisions();
  return latest ? factorySchema.parse(latest) : UNNAMED_FACTORY;
}

/** Keeps a small PNG of the picture, and gives its hash. No report shows it until the settings name it. */
export async function keepLogo({ images }: FactoryNeeds, picture: Uint8Array): Promise<string> {
  const asPng = async () =>
    sharp(picture, { limitInputPixels: MOST_LOGO_PIXELS })
      .autoOrient()
      .resize({ ...LOGO_PX, fit: 'inside' })
      .toColourspace('srgb')
      .png()
      .toBuffer();
  const png = await asPng().catch(() => {
    throw new InputError(msg('report.refuse.badLogo'));
  });
  return images.put(png);
}

export async function saveFactory(needs: FactoryNeeds, changes: Partial<Factory>, who: string): Promise<Factory> {
  const given = Object.entries<unknown>(changes).filter(([, value]) => value !== undefined);
  const factory = checked(factorySchema, { ...(await currentFactory(needs)), ...Object.fromEntries(given) });
  if (changes.logoHash && !existsSync(await needs.images.fileOf(changes.logoHash))) {
    throw new InputError(msg('report.refuse.noLogo'));
  }
  await needs.store.addFactoryRevision({ ...factory, who, at: needs.now().toISOString() });
  return factory;
}

export async function letterheadOf(needs: FactoryNeeds): Promise<Letterhead> {
  const { name, paper, logoHash } = await currentFactory(needs);
  const asDataUrl = async (hash: string) => {
    const png = await sharp(await readFile(await needs.images.fileOf(hash)))
      .png()
      .toBuffer();
    return `data:image/png;base64,${png.toString('base64')}`;
  };
  // A lost or damaged logo must not hold up a verdict.
  return { name, paper, logo: logoHash ? await asDataUrl(logoHash).catch(() => undefined) : undefined };
}

/** All that a report needs besides the lot's record. */
export async function reportSources(needs: FactoryNeeds): Promise<ReportSources> {
  return {
    imagePath: needs.images.fileOf,
    crop: async (...what) => (await needs.vision()).crop(...what),
    letterhead: await letterheadOf(needs),
    factoryRevisions: await needs.store.factoryRevisions(),
  };
}
