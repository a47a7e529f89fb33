import type { BpmnBlock, BpmnProcess } from '../src/index.js';

/** Gives integers below `limit`. */
export function seededRandom(seed: number) {
  let state = Math.imul(seed + 1, 2654435761);
  return (limit: number) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
}

const WORDS = [
  'ok',
  'Send',
  'the letter',
  'Mitgliedschaftsantrag',
  'age ≥ 18',
  '申請書を確認',
  'W',
];

/** Blocks of every kind, with many jumps, empty lists and names of very different lengths. */
export function randomProcess(seed: number): BpmnProcess {
  const random = seededRandom(seed);
  const pick = <T>(choices: readonly T[]) => choices[random(choices.length)];
  const times = <T>(count: number, make: () => T) => Array.from({ length: count }, make);
  const text = () => times(pick([1, 1, 1, 2, 3, 9]), () => pick(WORDS)).join(' ');
  const data = () =>
    times(pick([0, 0, 0, 0, 0, 1, 3]), () => ({
      name: text(),
      type: pick(['object', 'store'] as const),
    }));
  let count = 0;

  function list(depth: number, loops: string[]): BpmnBlock[] {
    const steps = times(pick([0, 1, 1, 1, 2]), () => block(depth, loops));
    if (random(loops.length > 0 ? 3 : 8) > 0) return steps;
    const common = { id: `b${count++}`, name: random(6) === 0 ? text() : undefined };
    if (loops.length === 0 || random(5) === 0)
      return [...steps, { ...common, kind: pick(['end', 'throw'] as const) }];
    const target = random(4) === 0 ? pick(loops) : undefined;
    return [...steps, { ...common, kind: pick(['break', 'continue'] as const), target }];
  }

  function block(depth: number, loops: string[]): BpmnBlock {
    const common = { id: `b${count++}`, name: text() };
    const inner = () => list(depth - 1, loops);
    const maybe = () => (random(3) > 0 ? inner() : undefined);
    const kinds = ['task', 'choice', 'choice', 'loop', 'loop', 'multi', 'try', 'other'] as const;
    switch (depth === 0 || count > 40 ? 'task' : pick(kinds)) {
      case 'task':
        return random(8) === 0
          ? { ...common, kind: 'event', type: pick([undefined, 'timer'] as const) }
          : { ...common, kind: 'task', reads: data(), writes: data() };
      case 'choice':
        return {
          ...common,
          kind: 'choice',
          condition: random(4) ? undefined : text(),
          yes: inner(),
          no: maybe(),
        };
      case 'loop':
        return {
          ...common,
          kind: 'loop',
          condition: random(4) ? undefined : text(),
          test: pick(['before', 'after'] as const),
          repeatOn: pick(['yes', 'no'] as const),
          steps: list(depth - 1, [...loops, common.id]),
        };
      case 'multi': {
        const cases = times(random(4), inner).map((steps, at) => ({
          name: `${at} ${text()}`,
          steps,
        }));
        const mode = pick([{}, {}, { exclusive: true }, { disjoint: true }]);
        return { ...common, kind: 'multi-choice', cases, default: maybe(), ...mode };
      }
      case 'try':
        return { ...common, kind: 'try', steps: inner(), catch: maybe(), finally: maybe() };
      case 'other':
        return random(2) === 0
          ? { ...common, kind: 'parallel', branches: times(1 + random(3), inner) }
          : { ...common, kind: pick(['sequence', 'sub-process'] as const), steps: inner() };
    }
  }

  return { name: text(), steps: times(1 + random(2), () => block(2 + random(3), [])) };
}
