import { seededRandom } from './random-processes.js';

/** Answers depend on the question and on how often it was asked, so two runners get the same. */
export function createOracle(seed: number) {
  const asked = new Map<string, number>();
  function roll(question: string, sides: number) {
    const count = (asked.get(question) ?? 0) + 1;
    asked.set(question, count);
    const key = [...`${question}#${count}`].reduce(
      (sum, c) => Math.imul(sum, 31) + c.charCodeAt(0),
      seed,
    );
    const random = seededRandom(key);
    random(1);
    return random(sides);
  }
  return {
    fails: (id) => roll(`fails ${id}`, 9) === 0,
    saysYes: (id) => roll(`yes ${id}`, 2) === 0,
    /** The indexes of the cases that run. */
    matches(block) {
      const all = block.cases.map((_, at) => at).filter((at) => roll(`${block.id} ${at}`, 2) === 0);
      return block.exclusive || block.disjoint ? all.slice(0, 1) : all;
    },
  };
}

const NORMAL = { type: 'normal' };

/** What the blocks mean, as JavaScript would run them. */
export function runBlocks(process, oracle) {
  const done: string[] = [];
  const trace = [];

  function list(steps = []) {
    for (const block of steps) {
      const visit = { id: block.id, outcome: 'aborted' };
      trace.push(visit);
      const end = run(block);
      visit.outcome = end.type;
      if (end !== NORMAL) return end;
    }
    return NORMAL;
  }

  function loop(block) {
    const repeats = () => oracle.saysYes(block.id) === (block.repeatOn === 'yes');
    for (let first = block.test === 'after'; first || repeats(); first = false) {
      const end = list(block.steps);
      if (end === NORMAL) continue;
      const isMine = 'target' in end && (end.target ?? block.id) === block.id;
      if (!isMine) return end;
      if (end.type === 'break') break;
    }
    return NORMAL;
  }

  function run(block) {
    switch (block.kind) {
      case 'task':
        done.push(block.id);
        return oracle.fails(block.id) ? { type: 'threw' } : NORMAL;
      case 'choice':
        if (oracle.fails(block.id)) return { type: 'threw' };
        return list(oracle.saysYes(block.id) ? block.yes : block.no);
      case 'multi-choice': {
        const chosen = oracle.matches(block);
        return list(chosen.length ? chosen.flatMap((at) => block.cases[at].steps) : block.default);
      }
      case 'parallel':
        return list(block.branches.flat());
      case 'loop':
        return loop(block);
      case 'try': {
        let end = list(block.steps);
        if (end.type === 'threw' && block.catch) end = list(block.catch);
        const last = list(block.finally);
        return last === NORMAL ? end : last;
      }
      case 'throw':
        return { type: 'threw' };
      case 'end':
        return { type: 'returned' };
      case 'break':
      case 'continue':
        return { type: block.kind, target: block.target };
      default:
        return list(block.steps);
    }
  }

  return { failed: list(process.steps).type === 'threw', done, trace };
}
