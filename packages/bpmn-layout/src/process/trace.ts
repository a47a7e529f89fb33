import type { BpmnVisit } from './blocks.js';
import type { Step } from './read-steps.js';

type Outcome = BpmnVisit['outcome'];
type Tally = Partial<Record<Outcome | 'began', number>> & {
  /** What began next after each visit that ended normally. */
  followers: Set<string | undefined>;
};

/** Works out from a list of visits which ways a run took. */
export class Trace {
  private readonly tallies = new Map<string | undefined, Tally>();

  constructor(visits: readonly BpmnVisit[] = []) {
    for (const [index, { id, outcome }] of visits.entries()) {
      const tally = this.tallies.get(id) ?? { followers: new Set() };
      this.tallies.set(id, tally);
      tally.began = (tally.began ?? 0) + 1;
      tally[outcome] = (tally[outcome] ?? 0) + 1;
      if (outcome === 'normal') tally.followers.add(visits[index + 1]?.id);
    }
  }

  private count(step: Step | undefined, what: Outcome | 'began'): number {
    return (step && this.tallies.get(step.block.id)?.[what]) ?? 0;
  }

  /** How often a list ended in this abrupt way. */
  countIn(list: readonly Step[], outcome: Exclude<Outcome, 'normal'>): number {
    return list.reduce((sum, step) => sum + this.count(step, outcome), 0);
  }

  /** A trace cannot name a block without an id, so it does not speak against one. */
  has(step: Step, what: 'began' | 'normal'): boolean {
    return step.block.id === undefined || this.count(step, what) > 0;
  }

  /** Whether it failed by itself, and not only because a step inside it did. */
  failed(step: Step): boolean {
    if (this.tallies.size === 0) return false;
    const inner = step.lists.flat();
    return (['threw', 'aborted'] as const).some(
      (outcome) => this.count(step, outcome) > this.countIn(inner, outcome),
    );
  }

  /** For each list of a choice, whether it was chosen. Two empty ones cannot be told apart. */
  chosen(step: Step): boolean[] {
    const firsts = new Set(step.lists.flatMap(([first]) => first?.block.id ?? []));
    const followers = [...(this.tallies.get(step.block.id)?.followers ?? [])];
    const passedEmpty =
      firsts.size === step.lists.length - 1 &&
      followers.some((id) => id === undefined || !firsts.has(id));
    return step.lists.map(([first]) => (first ? this.count(first, 'began') > 0 : passedEmpty));
  }

  /** Whether a try block went on in this way after its finally steps, which can overrule it. */
  resumed(step: Step, outcome: Outcome): boolean {
    const overruled = outcome === 'normal' ? 0 : this.countIn(step.lists[2] ?? [], outcome);
    return step.block.id === undefined || this.count(step, outcome) > overruled;
  }

  /** Whether a loop's test ever ended it, as opposed to a break. */
  leftByTest(loop: Step): boolean {
    const ownBreaks = this.countIn(loop.lists[0] ?? [], 'break') - this.count(loop, 'break');
    return this.count(loop, 'normal') > ownBreaks;
  }

  /** Whether a loop's test ever began a round. */
  repeated(loop: Step, testsFirst: boolean): boolean {
    const rounds = this.count(loop.lists[0]?.[0], 'began');
    return rounds > (testsFirst ? 0 : this.count(loop, 'began'));
  }
}
