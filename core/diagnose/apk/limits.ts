const MB = 1024 * 1024;

export const APK_BYTE_LIMIT = 2048 * MB;
/** Unpacked. */
export const TABLE_BYTE_LIMIT = 128 * MB;
/** The archive's list of files. This is room for some 500,000. */
export const DIRECTORY_BYTE_LIMIT = 64 * MB;
