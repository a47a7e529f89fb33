// A peer runs in a worker, since nothing else can stop it at the time cap.
import { parentPort, workerData } from 'node:worker_threads';

const { peer, input } = workerData;
const { xml, nodes, edges } = input;

async function autoLayout(name) {
  const { layoutProcess } = await import(name);
  return () => layoutProcess(xml);
}

const loaders = {
  'bpmn-auto-layout 1.3': () => autoLayout('bpmn-auto-layout'),
  'bpmn-auto-layout 2.0 alpha': () => autoLayout('bpmn-auto-layout-2'),
  async elkjs() {
    const { default: Elk } = await import('elkjs/lib/elk.bundled.js');
    const elk = new Elk();
    return () =>
      elk.layout({
        id: 'root',
        layoutOptions: { 'elk.algorithm': 'layered', 'elk.direction': 'RIGHT' },
        children: nodes.map((node) => ({ ...node })),
        edges: edges.map(({ id, sourceId, targetId }) => ({
          id,
          sources: [sourceId],
          targets: [targetId],
        })),
      });
  },
  async dagre() {
    const { graphlib, layout } = await import('@dagrejs/dagre');
    return () => {
      const graph = new graphlib.Graph({ multigraph: true }).setGraph({ rankdir: 'LR' });
      for (const { id, width, height } of nodes) graph.setNode(id, { width, height });
      for (const { id, sourceId, targetId } of edges) graph.setEdge(sourceId, targetId, {}, id);
      layout(graph);
    };
  },
};

const run = await loaders[peer]();
parentPort.on('message', async () => {
  await run();
  parentPort.postMessage('done');
});
parentPort.postMessage('ready');
