export { openCheckpoint, type Checkpoint } from './checkpoint';
export { readRunFile, writeRunFile } from './file';
