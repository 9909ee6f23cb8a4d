import { createHash } from 'node:crypto';
import { createReadStream, existsSync } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { InputError, messageOf } from '../../../src-shared/messages/errors.ts';
import type { Damage, Verification } from '../../../src-shared/upkeep/backup-settings.ts';
import type { UpkeepNeeds } from './needs.ts';

export async function checkImage(path: string, hash: string): Promise<Damage | undefined> {
  const digest = createHash('sha256');
  try {
    await pipeline(createReadStream(path), digest);
  } catch (error) {
    const how = existsSync(path) ? `cannot be read (${messageOf(error)})` : 'is missing';
    return { kind: 'missing-image', text: `${path} ${how}.` };
  }
  if (digest.digest('hex') === hash) return undefined;
  return { kind: 'changed-image', text: `${path} has been cut or changed.` };
}

/** In a plant the database's copy is the evidence, and the bench's only a cache. */
async function checkKept({ pathOf, sharedHashOf }: UpkeepNeeds['images'], hash: string): Promise<Damage | undefined> {
  if (!sharedHashOf) return checkImage(pathOf(hash), hash);
  const found = await sharedHashOf(hash);
  if (found === hash) return undefined;
  const name = `Picture ${hash} in the plant database`;
  return found
    ? { kind: 'changed-image', text: `${name} has been cut or changed.` }
    : { kind: 'missing-image', text: `${name} is missing.` };
}

export async function verify(needs: UpkeepNeeds, givenHead?: string): Promise<Verification> {
  const { store, images, dataFolder, plant } = needs;
  const keptHead = givenHead?.trim().toLowerCase();
  if (keptHead !== undefined && !/^[0-9a-f]{64}$/.test(keptHead))
    throw new InputError('A head is 64 hexadecimal digits. Give the one that "verify" or "backup" printed.');
  const { records, head, damage, needed, dropped } = await store.check(keptHead);
  if (records === 0 && !plant && existsSync(join(dataFolder, 'images')))
    damage.push({ kind: 'database', text: 'There are pictures but no records: the database was emptied or removed.' });
  for (const hash of needed) {
    const fault = await checkKept(images, hash);
    // Retention may have run since the records were read.
    const justDropped = fault?.kind === 'missing-image' && (await store.droppedSince(hash, records));
    if (fault && !justDropped) damage.push(fault);
  }
  return { ok: damage.length === 0, records, images: needed.size, droppedImages: dropped.size, head, damage };
}
