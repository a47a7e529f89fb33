import type { FlowDotOptions, FlowGraph } from './analysis.js';
import { FlowEdgeKind } from './edge-kind.js';

export function toDot(
  graph: FlowGraph,
  mayRun: (id: string) => boolean,
  { label = (id) => id }: FlowDotOptions,
): string {
  // Ids are the users' text, so they appear only in quoted labels.
  const names = new Map<string, string>();
  const lines = ['digraph flow {', '  node [shape=box, style=rounded];'];
  graph.forEachNode((key, node) => {
    const name = `n${names.size}`;
    names.set(key, name);
    const attributes = node.virtual
      ? `label=${quote(`${label(node.owner)}: ${node.role}`)}, shape=plaintext, fontsize=10`
      : `label=${quote(label(key))}${mayRun(key) ? '' : ', color=gray, fontcolor=gray'}`;
    lines.push(`  ${name} [${attributes}];`);
  });
  graph.forEachEdge((_edge, { kind }, source, target) => {
    const style = edgeStyle(kind).join(', ');
    lines.push(`  ${names.get(source)} -> ${names.get(target)}${style && ` [${style}]`};`);
  });
  return `${lines.join('\n')}\n}\n`;
}

function edgeStyle(kind: number): string[] {
  const style: string[] = [];
  if (kind & FlowEdgeKind.throwing) style.push('label="throw"', 'color=red');
  if (kind & FlowEdgeKind.controlTransfer) style.push('label="transfer"', 'color=blue');
  if (kind & FlowEdgeKind.returning) style.push('label="return"', 'color=darkgreen');
  if (kind & FlowEdgeKind.backward) style.push('style=dashed');
  return style;
}

/** Graphviz reads escapes such as `\N` and entities such as `&lt;` even inside quotes. */
function quote(text: string): string {
  const escaped = text
    .replace(/["\\]/g, '\\$&')
    .replaceAll('&', '&amp;')
    .replace(/\r\n?|\n/g, '\\n')
    .replace(/\p{Cc}/gu, ' ');
  return `"${escaped}"`;
}
