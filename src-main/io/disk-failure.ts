import { CodedError, msg } from '../../src-shared/messages/index.ts';

const FULL = /^(ENOSPC|EDQUOT|SQLITE_FULL|SQLITE_IOERR_SHMSIZE)$/;
const READ_ONLY = /^(EROFS|EACCES|EPERM|SQLITE_READONLY.*|SQLITE_CANTOPEN.*)$/;

/** The disk's fault and not the input's, so commands exit with 1. */
export class DiskFailure extends CodedError {
  override readonly name = 'DiskFailure';
}

/** A full disk or a read-only folder in words, with the fix. Any other error comes back as it is. */
export function explainDiskFailure(error: unknown, folder: string): unknown {
  const code = (error as { code?: string } | undefined)?.code ?? '';
  if (FULL.test(code)) {
    const message = msg('file.diskFull', { folder });
    return new DiskFailure(message, { cause: error });
  }
  if (!READ_ONLY.test(code)) return error;
  const message = msg('file.readOnly', { folder, code });
  return new DiskFailure(message, { cause: error });
}
