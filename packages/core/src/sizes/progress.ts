import { Progress } from '../cli/progress.ts';

export class SizeProgress extends Progress {
  private files = 0;

  advance(files: number): void {
    this.files += files;
    this.drawIfDue();
  }

  protected describe(): string {
    return `adding up sizes: ${this.files} file${this.files === 1 ? '' : 's'}`;
  }
}
