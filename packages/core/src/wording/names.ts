// Tells mocks of one name apart, where they are mentioned together.
import { shared } from '../platform/shared';

/** The mocks that some messages have mentioned. It knows them by their serial numbers, so it keeps none alive. */
export class Names {
  private readonly namesakes = new Map<string, number[]>();
  /** How many of each name earlier messages have numbered. */
  private readonly numbered = new Map<string, number>();
  private isStale = false;

  /** Writes once, and again with numbers if that brought namesakes together. The older mock comes first. */
  write<T>(write: () => T): T {
    const outer = writing.names;
    writing.names = this;
    this.isStale = false;
    try {
      const text = write();
      for (const [name, serials] of this.namesakes) {
        serials.push(...serials.splice(this.numbered.get(name) ?? 0).sort((a, b) => a - b));
        this.numbered.set(name, serials.length);
      }
      return this.isStale ? write() : text;
    } finally {
      writing.names = outer;
    }
  }

  mention(name: string, serial: number): string {
    const serials = this.namesakes.get(name) ?? [];
    this.namesakes.set(name, serials);
    if (!serials.includes(serial) && serials.push(serial) > 1) this.isStale = true;
    return serials.length > 1 ? `${name}#${serials.indexOf(serial) + 1}` : name;
  }
}

const writing = shared('names', () => ({ names: undefined as Names | undefined }));

/** A mock's name, with a number if the message that is being written needs one. */
export function mention(name: string, serial: number): string {
  return writing.names?.mention(name, serial) ?? name;
}
