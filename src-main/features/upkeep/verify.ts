import { createHash } from 'node:crypto';
import { createReadStream, existsSync } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { InputError, msg, sentenceOf } from '../../../src-shared/messages/index.ts';
import { damaged, type Damage, type Verification } from '../../../src-shared/upkeep/backup-settings.ts';
import type { UpkeepNeeds } from './needs.ts';

export async function checkImage(path: string, hash: string): Promise<Damage | undefined> {
  const digest = createHash('sha256');
  try {
    await pipeline(createReadStream(path), digest);
  } catch (error) {
    const text = existsSync(path)
      ? msg('damage.unreadable', { picture: path, cause: sentenceOf(error) })
      : msg('damage.missing', { picture: path });
    return damaged('missing-image', text);
  }
  if (digest.digest('hex') === hash) return undefined;
  return damaged('changed-image', msg('damage.changed', { picture: path }));
}

/** In a plant the database's copy is the evidence, and the bench's only a cache. */
async function checkKept({ pathOf, sharedHashOf }: UpkeepNeeds['images'], hash: string): Promise<Damage | undefined> {
  if (!sharedHashOf) return checkImage(pathOf(hash), hash);
  const found = await sharedHashOf(hash);
  if (found === hash) return undefined;
  const picture = msg('damage.inPlant', { hash });
  return found
    ? damaged('changed-image', msg('damage.changed', { picture }))
    : damaged('missing-image', msg('damage.missing', { picture }));
}

export async function verify(needs: UpkeepNeeds, givenHead?: string): Promise<Verification> {
  const { store, images, dataFolder, plant } = needs;
  const keptHead = givenHead?.trim().toLowerCase();
  if (keptHead !== undefined && !/^[0-9a-f]{64}$/.test(keptHead)) throw new InputError(msg('store.head'));
  const { records, head, damage, needed, dropped } = await store.check(keptHead);
  if (records === 0 && !plant && existsSync(join(dataFolder, 'images')))
    damage.push(damaged('database', msg('damage.emptied')));
  for (const hash of needed) {
    const fault = await checkKept(images, hash);
    // Retention may have run since the records were read.
    const justDropped = fault?.kind === 'missing-image' && (await store.droppedSince(hash, records));
    if (fault && !justDropped) damage.push(fault);
  }
  return { ok: damage.length === 0, records, images: needed.size, droppedImages: dropped.size, head, damage };
}
