/** Every block of a process, by id. */
export function blocksById(value, found = new Map()) {
  if (typeof value !== 'object' || value === null) return found;
  if (value.kind) found.set(value.id, value);
  for (const inner of Object.values(value)) blocksById(inner, found);
  return found;
}

/**
 * What a diagram means, by BPMN's token rules. Of several tokens, the one on the uppermost branch
 * moves first. It looks at blocks only to put the oracle's questions.
 */
export function runTokens({ processes, shapes, edges }, blocks, oracle) {
  const byId = new Map(shapes.map((shape) => [shape.id, shape]));
  const flows = edges.filter(({ type }) => type === 'sequenceFlow');
  const outOf = (shape) => flows.filter(({ sourceId }) => sourceId === shape.id);
  const into = (shape) => flows.filter(({ targetId }) => targetId === shape.id);
  const done: string[] = [];
  const passed = new Set<string>();
  /** The name of the boundary event by which a block's sub-process was last left. */
  const leftBy = new Map();

  /** The flows into a join that a token on this flow can get to, without passing the join. */
  function waysInto(join, flow) {
    const reached = new Set([flow]);
    for (const { targetId } of reached) {
      if (targetId === join.id) continue;
      const boundaries = shapes.filter(({ attachedToId }) => attachedToId === targetId);
      for (const next of [byId.get(targetId), ...boundaries].flatMap(successors)) reached.add(next);
    }
    return into(join).filter((way) => reached.has(way));
  }

  function landingOf({ event, parentId }) {
    const isLanding = (shape) =>
      shape.type === 'intermediateCatchEvent' &&
      shape.parentId === parentId &&
      shape.event.code === event.code;
    return shapes.find(isLanding);
  }

  const isLinkThrow = ({ type, event }) =>
    type === 'intermediateThrowEvent' && event?.type === 'link';
  const successors = (shape) => outOf(isLinkThrow(shape) ? landingOf(shape) : shape);

  function choose(gateway) {
    const all = outOf(gateway);
    const block = blocks.get(gateway.blockId);
    const named = (name) => all.filter((flow) => flow.name === name);
    let chosen = all;
    if (block.kind === 'try') chosen = named(leftBy.get(block.id));
    else if (block.kind === 'multi-choice')
      chosen = oracle.matches(block).flatMap((at) => named(block.cases[at].name));
    else if (block.kind !== 'parallel')
      chosen = oracle.saysYes(block.id) ? named(block.condition ?? 'yes') : [];
    if (chosen.length === 0) return all.filter(({ isDefault }) => isDefault);
    return chosen.toSorted((a, b) => a.waypoints[1].y - b.waypoints[1].y);
  }

  /** Gives the flows that get a token, or the event that ends the scope. */
  function enter(shape) {
    const { type, blockId, event } = shape;
    if (type === 'task') done.push(blockId);
    const mayFail = type === 'task' || blocks.get(blockId)?.kind === 'choice';
    if (mayFail && oracle.fails(blockId)) return { type: 'error' };
    if (type === 'endEvent') return event ?? [];
    if (isLinkThrow(shape)) passed.add(landingOf(shape).id);
    if (type !== 'subProcess') return outOf(shape).length > 1 ? choose(shape) : successors(shape);

    const thrown = runScope(shape.id);
    leftBy.delete(blockId);
    if (!thrown || thrown.type === 'terminate') return outOf(shape);
    const boundary = shapes.find(
      ({ attachedToId, event: caught }) =>
        attachedToId === shape.id &&
        caught.type === thrown.type &&
        (caught.code ?? thrown.code) === thrown.code,
    );
    if (!boundary && thrown.type !== 'error') throw new Error(`Nothing catches ${thrown.code}.`);
    if (!boundary) return thrown;
    passed.add(boundary.id);
    leftBy.set(blockId, boundary.name);
    return outOf(boundary);
  }

  function runScope(id) {
    const start = shapes.find(({ type, parentId }) => type === 'startEvent' && parentId === id);
    passed.add(start.id);
    const tokens = outOf(start);
    const waiting = new Map();
    const isReady = (join) => {
      const arrived = waiting.get(join);
      if (join.type === 'parallelGateway') return arrived.length === into(join).length;
      // It waits for a token that can reach an empty flow of the join, and no full one.
      return [...tokens, ...[...waiting.values()].flat()].every((token) => {
        const ways = waysInto(join, token);
        return ways.length === 0 || ways.some((way) => arrived.includes(way));
      });
    };
    for (;;) {
      const ready = [...waiting.keys()].findLast(isReady);
      if (waiting.delete(ready)) tokens.unshift(...outOf(ready));
      const flow = tokens.shift();
      if (!flow && waiting.size > 0) throw new Error('A join waits for ever.');
      if (!flow) return undefined;
      const shape = byId.get(flow.targetId);
      passed.add(flow.id).add(shape.id);
      if (/^(inclusive|parallel)/.test(shape.type) && into(shape).length > 1) {
        waiting.set(shape, [...(waiting.get(shape) ?? []), flow]);
        continue;
      }
      const next = enter(shape);
      if (!Array.isArray(next)) return next;
      tokens.unshift(...next);
    }
  }

  return { failed: runScope(processes[0].id)?.type === 'error', done, passed };
}
