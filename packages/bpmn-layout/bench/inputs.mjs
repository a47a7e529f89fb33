const NAMES = ['Check the form', 'Send the letter to the member', 'Approve', 'Book the payment'];

/** A seeded process with exactly this many tasks, in blocks that every peer can lay out. */
export function processOf(taskCount) {
  let state = 1;
  const random = (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  let tasks = 0;

  function block(depth) {
    const list = () => steps(1 + random(2), depth - 1);
    switch (depth === 0 ? 0 : random(7)) {
      case 4:
        return { kind: 'choice', name: 'Complete?', yes: list(), no: list() };
      case 5:
        return { kind: 'loop', name: 'More rows?', steps: list() };
      case 6: {
        const cases = ['Basic', 'Family'].map((name) => ({ name, steps: list() }));
        return { kind: 'multi-choice', name: 'Plan', cases, default: list() };
      }
      default:
        return { kind: 'task', id: `t${tasks++}`, name: `${NAMES[random(4)]} ${tasks}` };
    }
  }

  function steps(count, depth) {
    const list = [];
    while (list.length < count && tasks < taskCount) list.push(block(depth));
    return list;
  }

  return { steps: steps(Infinity, 3) };
}

/** The same process as the peers take it: XML without coordinates, and a graph with sizes. */
export function peerInput({ shapes, edges }, xml) {
  return {
    xml: xml.replace(/<bpmndi:BPMNDiagram.*<\/bpmndi:BPMNDiagram>/s, ''),
    nodes: shapes.map(({ id, width, height }) => ({ id, width, height })),
    edges: edges.map(({ id, sourceId, targetId }) => ({ id, sourceId, targetId })),
  };
}
