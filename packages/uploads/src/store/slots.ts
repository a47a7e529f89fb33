import type { UploadInfo } from '../types.js';

export interface Addition extends UploadInfo {
  readonly type: 'add';
  readonly time: number;
  readonly slot: number;
}

export interface Removal {
  readonly type: 'remove';
  readonly time: number;
  readonly fieldName: string;
  readonly slot?: number;
}

/** The content of a `change.json`. */
export type Change = Addition | Removal;

export interface StoredFile extends Addition {
  /** The number of the change, which names the folder with its data. */
  readonly sequence: number;
}

type Place = Pick<Addition, 'fieldName' | 'slot'>;

interface Field {
  clearedAt: number;
  /** A removal stays, so that an older upload that arrives late is known to be older. */
  readonly slots: Map<number, StoredFile | Removal>;
}

/** Which file stands in each slot after a series of changes. */
export class Slots {
  readonly #fields = new Map<string, Field>();
  #files = 0;
  #bytes = 0;

  /** The larger time wins. At equal times a removal wins, and otherwise what is there stays. */
  accepts({ type, time, fieldName, slot }: Omit<Removal, 'type'> & Pick<Change, 'type'>): boolean {
    const field = this.#fields.get(fieldName);
    if (!field) return true;
    if (time <= field.clearedAt) return false;
    const current = slot === undefined ? undefined : field.slots.get(slot);
    if (!current || time > current.time) return true;
    return time === current.time && type === 'remove' && current.type === 'add';
  }

  /** Applies an accepted change, and gives the files that it displaces. */
  apply(change: Change, sequence: number): StoredFile[] {
    const field: Field = this.#fields.get(change.fieldName) ?? {
      clearedAt: -Infinity,
      slots: new Map(),
    };
    this.#fields.set(change.fieldName, field);
    const displaced: StoredFile[] = [];
    for (const slot of change.slot === undefined ? field.slots.keys() : [change.slot]) {
      const current = field.slots.get(slot);
      if (!current || current.time > change.time) continue;
      field.slots.delete(slot);
      if (current.type === 'add') {
        displaced.push(current);
        this.#files--;
        this.#bytes -= current.size;
      }
    }
    if (change.type === 'add') {
      field.slots.set(change.slot, { ...change, sequence });
      this.#files++;
      this.#bytes += change.size;
    } else if (change.slot === undefined) {
      field.clearedAt = change.time;
    } else {
      field.slots.set(change.slot, change);
    }
    return displaced;
  }

  fileAt({ fieldName, slot }: Place): StoredFile | undefined {
    const current = this.#fields.get(fieldName)?.slots.get(slot);
    return current?.type === 'add' ? current : undefined;
  }

  /** What the session holds apart from this slot. */
  usageBeside(place: Place): { files: number; bytes: number } {
    const own = this.fileAt(place);
    return { files: this.#files - (own ? 1 : 0), bytes: this.#bytes - (own?.size ?? 0) };
  }

  files(): StoredFile[] {
    return [...this.#fields]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .flatMap(([, { slots }]) =>
        [...slots.values()].filter((entry) => entry.type === 'add').sort((a, b) => a.slot - b.slot),
      );
  }
}
