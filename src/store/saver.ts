import type { Run } from '../runs/run';
import type { Checkpoint } from './checkpoint';

/** Saves a run in the background. A failed save is reported and the run goes on. */
export class Saver {
  /** Why the latest save failed, if it did. */
  failure: string | undefined;
  private saving: Promise<void> | undefined;
  private urgent = false;
  private savedAt = performance.now();

  constructor(
    private readonly checkpoint: Checkpoint,
    private readonly data: Run,
    private readonly seconds: number,
    private readonly onWarning: (message: string) => void,
  ) {}

  saveIfDue(urgent = false): void {
    this.urgent ||= urgent;
    if (this.saving || (!this.urgent && performance.now() - this.savedAt < 1000 * this.seconds))
      return;
    this.urgent = false;
    const before = this.failure;
    this.saving = this.save().then(() => {
      this.saving = undefined;
      if (this.failure && !before) this.onWarning(this.failure);
    });
  }

  async save(): Promise<void> {
    this.failure = await this.checkpoint.save(this.data).then(
      () => undefined,
      (error: Error) => error.message,
    );
    this.savedAt = performance.now();
  }
}
