/** Node holds a whole run file as one string. */
export const MAX_FILE_MEGABYTES = 256;
