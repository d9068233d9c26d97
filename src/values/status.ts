import { channel } from 'node:diagnostics_channel';

/** Carries a line of text on how far a calculation is. The command line listens, and shows it. */
export const STATUS_CHANNEL = channel('anyon-virial:status');

export function announce(status: string): void {
  STATUS_CHANNEL.publish(status);
}
