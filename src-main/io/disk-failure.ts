const FULL = /^(ENOSPC|EDQUOT|SQLITE_FULL|SQLITE_IOERR_SHMSIZE)$/;
const READ_ONLY = /^(EROFS|EACCES|EPERM|SQLITE_READONLY.*|SQLITE_CANTOPEN.*)$/;

/** The disk's fault and not the input's, so commands exit with 1. */
export class DiskFailure extends Error {
  override readonly name = 'DiskFailure';
}

/** A full disk or a read-only folder in words, with the mend. Any other error comes back as it is. */
export function explainDiskFailure(error: unknown, folder: string): unknown {
  const code = (error as { code?: string } | undefined)?.code ?? '';
  const intact = 'This was not saved, and earlier records are intact.';
  if (FULL.test(code)) {
    const message = `The disk that holds ${folder} is full. ${intact} Free some space on it, then try again.`;
    return new DiskFailure(message, { cause: error });
  }
  if (!READ_ONLY.test(code)) return error;
  const message = `Cannot write in ${folder} (${code}). ${intact} Make the folder and its files writable for this user, or choose another.`;
  return new DiskFailure(message, { cause: error });
}
