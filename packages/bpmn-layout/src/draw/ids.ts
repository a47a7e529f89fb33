const MAX_HINT_LENGTH = 48;

/** Gives out ids that are valid in XML and unique in a diagram, and that show the block's id. */
export class Ids {
  private readonly counts = new Map<string, number>();
  private readonly used = new Set<string>();

  next(prefix: string, hint = ''): string {
    const readable = hint
      .slice(0, MAX_HINT_LENGTH)
      .replace(/[^A-Za-z0-9-]+/g, '_')
      .replace(/^_|_$/g, '');
    const stem = readable === '' ? prefix : `${prefix}_${readable}`;
    let id = stem;
    while (id === prefix || this.used.has(id)) {
      const count = (this.counts.get(stem) ?? (stem === prefix ? 0 : 1)) + 1;
      this.counts.set(stem, count);
      id = `${stem}_${count}`;
    }
    this.used.add(id);
    return id;
  }
}
