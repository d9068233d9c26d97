export const FORMAT = 'anyon-virial-run';
export const FORMAT_VERSION = 9;
