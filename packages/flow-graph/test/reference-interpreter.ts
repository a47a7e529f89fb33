// Runs a tree in every possible way, without a graph. To stay finite it remembers only what one
// watched node has done so far, so each outcome is a pair of a completion and these flags.
export const STARTED = 1;
export const FINISHED = 2;
export const COMPLETED = 4;

const isPresent = (step) => step !== undefined && step.active !== false;
const distinct = (items) => [...new Map(items.map((item) => [String(item), item])).values()];
const ifNormal = (outcomes, next) =>
  distinct(outcomes.flatMap(([how, flags]) => (how === 'normal' ? next(flags) : [[how, flags]])));

/** For each node that ran: the flags seen when it started, and the ways in which it ended. */
export function runEveryWay(root, watchedId) {
  const seen = new Map();

  function run(step, before) {
    if (!isPresent(step)) return [['normal', before]];
    if (!seen.has(step.id)) seen.set(step.id, { outcomesByFlags: new Map(), endings: new Set() });
    const { outcomesByFlags, endings } = seen.get(step.id);
    if (!outcomesByFlags.has(before)) {
      const outcomes =
        step.id === watchedId
          ? execute(step, before | STARTED).map(([how, flags]) => [
              how,
              flags | FINISHED | (how === 'normal' ? COMPLETED : 0),
            ])
          : execute(step, before);
      for (const [how] of outcomes) endings.add(how);
      outcomesByFlags.set(before, distinct(outcomes));
    }
    return outcomesByFlags.get(before);
  }

  const runAll = (steps, flags) =>
    steps.reduce(
      (outcomes, step) => ifNormal(outcomes, (now) => run(step, now)),
      [['normal', flags]],
    );
  const failure = ({ canThrow }, flags) => (canThrow === false ? [] : [['error', flags]]);

  function execute(step, flags) {
    const { shape, children } = step;
    switch (shape.kind) {
      case 'action':
        return [['normal', flags], ...failure(shape, flags)];
      case 'returning-action':
        return [['return', flags], ...failure(shape, flags)];
      case 'return':
      case 'throw':
        return [[shape.kind, flags]];
      case 'control-transfer':
        return [[`${shape.transfer} ${shape.target ?? ''}`, flags]];
      case 'sequence':
        return runAll(children, flags);
      case 'binary-selection':
        return [...run(children[0], flags), ...run(children[1], flags), ...failure(shape, flags)];
      case 'multi-switch':
        return executeSwitch(step, flags);
      case 'exception-handler':
        return executeTry(step, flags);
      default:
        return executeLoop(step, flags);
    }
  }

  function executeSwitch({ shape, children }, flags) {
    const index = shape.defaultCaseIndex;
    const fallback = index === undefined ? undefined : children.at(index);
    const cases = children.filter((child) => isPresent(child) && child !== fallback);
    // Only the listed order differs between the two; a listed case may or may not match.
    if (shape.findNextSwitchCaseIndex) cases.reverse();
    let matched = [];
    for (const child of cases) {
      const orSkipped = (now) => [['normal', now], ...failure(shape, now), ...run(child, now)];
      matched = [...ifNormal(matched, orSkipped), ...run(child, flags)];
    }
    return [...matched, ...run(fallback, flags), ...failure(shape, flags)];
  }

  function executeTry({ children: [body, handler, finalizer] }, flags) {
    const isCaught = (how) => isPresent(handler) && (how === 'error' || how === 'throw');
    return run(body, flags)
      .flatMap(([how, now]) => (isCaught(how) ? run(handler, now) : [[how, now]]))
      .flatMap(([how, now]) => ifNormal(run(finalizer, now), (after) => [[how, after]]));
  }

  function executeLoop({ id, shape, children }, flags) {
    const outcomes = [];
    const rounds = new Set();
    const aims = (how, transfer) =>
      ['', id, shape.label].some((name) => how === `${transfer} ${name}`);
    function test(now) {
      if (!shape.endless) outcomes.push(['normal', now]);
      outcomes.push(...failure(shape, now));
      rounds.add(now);
    }
    if (shape.kind === 'pre-test-loop') test(flags);
    else rounds.add(flags);
    for (const start of rounds) {
      for (const [how, now] of runAll(children, start)) {
        if (how === 'normal' || aims(how, 'continue')) test(now);
        else outcomes.push([aims(how, 'break') ? 'normal' : how, now]);
      }
    }
    return outcomes;
  }

  run(root, 0);
  return seen;
}
