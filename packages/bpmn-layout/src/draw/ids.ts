const MAX_HINT_LENGTH = 48;

/** Gives out ids that are valid in XML and unique in a diagram, and that show the block's id. */
export class Ids {
  private readonly counts = new Map<string, number>();
  private readonly used = new Set<string>();

  /** `Flow_7` without a hint. With one, `Activity_letter` and then `Activity_letter_2`. */
  next(prefix: string, hint?: string): string {
    const readable = hint
      ?.slice(0, MAX_HINT_LENGTH)
      .replace(/[^A-Za-z0-9-]+/g, '_')
      .replace(/^[_\d]+|_$/g, '');
    // No hint begins with a digit, so a numbered id cannot be taken already.
    if (!readable) return `${prefix}_${this.count(prefix)}`;
    const stem = `${prefix}_${readable}`;
    let id = stem;
    while (this.used.has(id)) id = `${stem}_${this.count(stem) + 1}`;
    this.used.add(id);
    return id;
  }

  private count(stem: string): number {
    const count = (this.counts.get(stem) ?? 0) + 1;
    this.counts.set(stem, count);
    return count;
  }
}
