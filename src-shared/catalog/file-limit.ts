/** A quarter of a megabyte. The largest built-in file is under 10 kB. */
export const MAX_FILE_BYTES = 256 * 1024;
