/** See proto/pisched/v1/recording.proto. */
export const MAGIC = Buffer.from('PISCHED\n');
export const FORMAT_VERSION = 1;
export const EXTENSION = '.pisched';
