interface Point {
  x: number;
  y: number;
}

interface Box extends Point {
  width: number;
  height: number;
}

interface Element {
  id: string;
  type: string;
  parentId: string;
  name?: string | undefined;
  label?: Box | undefined;
}

type Shape = Element & Box & { attachedToId?: string | undefined };
type Edge = Element & { sourceId: string; targetId: string; waypoints: readonly Point[] };

/** A laid-out diagram, from the layout itself or read back from XML. */
export interface DiagramToCheck {
  processes: readonly { id: string; pool?: Box | undefined }[];
  shapes: readonly Shape[];
  edges: readonly Edge[];
}

type Report = (flaw: string) => void;

/** Everything that keeps a BPMN diagram from being clean. It shares no code with the layout. */
export function bpmnFlaws(diagram: DiagramToCheck): string[] {
  const flaws: string[] = [];
  const report: Report = (flaw) => flaws.push(flaw);
  const shapes = new Map(diagram.shapes.map((shape) => [shape.id, shape]));
  const isWithin = (element: Element, frame: Shape): boolean => {
    const parent = shapes.get(element.parentId);
    return parent !== undefined && (parent === frame || isWithin(parent, frame));
  };
  checkShapes(diagram, isWithin, report);
  for (const edge of diagram.edges) checkEdge(edge, shapes, isWithin, report);
  checkEdgePairs(diagram.edges, report);
  checkLabels(diagram, isWithin, report);
  return flaws;
}

type IsWithin = (element: Element, frame: Shape) => boolean;

const isActivity = ({ type }: Element): boolean => /task$|subProcess/i.test(type);

/** The least extent of what two boxes share: 0 if they touch, negative if they are apart. */
function overlap(a: Box, b: Box): number {
  return Math.min(
    a.x + a.width - b.x,
    b.x + b.width - a.x,
    a.y + a.height - b.y,
    b.y + b.height - a.y,
  );
}

function holds(outer: Box, inner: Box): boolean {
  return (
    inner.x > outer.x &&
    inner.y > outer.y &&
    inner.x + inner.width < outer.x + outer.width &&
    inner.y + inner.height < outer.y + outer.height
  );
}

function segmentsOf({ waypoints }: Edge): Box[] {
  return waypoints.slice(1).map((to, index) => {
    const from = waypoints[index] ?? to;
    const [width, height] = [Math.abs(to.x - from.x), Math.abs(to.y - from.y)];
    return { x: Math.min(from.x, to.x), y: Math.min(from.y, to.y), width, height };
  });
}

function isOnOutline({ x, y }: Point, { type, ...box }: Shape): boolean {
  const [halfWidth, halfHeight] = [box.width / 2, box.height / 2];
  const [dx, dy] = [Math.abs(x - box.x - halfWidth), Math.abs(y - box.y - halfHeight)];
  if (type.endsWith('Event')) return Math.hypot(dx, dy) === halfWidth;
  if (type.endsWith('Gateway')) return dx + dy === halfWidth;
  const corner = 10;
  return (
    (dx === halfWidth && dy <= halfHeight - corner) ||
    (dy === halfHeight && dx <= halfWidth - corner)
  );
}

function checkShapes(diagram: DiagramToCheck, isWithin: IsWithin, report: Report): void {
  const { processes, shapes, edges } = diagram;
  const frames = new Map<string, Box | undefined>([
    ...processes.map(({ id, pool }) => [id, pool] as const),
    ...shapes.map((shape) => [shape.id, shape] as const),
  ]);
  for (const element of [...shapes, ...edges]) {
    if (!frames.has(element.parentId)) report(`${element.id} has no parent`);
    const frame = frames.get(element.parentId);
    const boxes = 'waypoints' in element ? segmentsOf(element) : [element];
    if (
      frame &&
      ![...boxes, ...(element.label ? [element.label] : [])].every((box) => holds(frame, box))
    )
      report(`${element.id} is not inside ${element.parentId}`);
  }
  const pools = processes.flatMap(({ pool }) => pool ?? []);
  if (pools.some((a) => pools.some((b) => a !== b && overlap(a, b) >= 0))) report('pools overlap');

  for (const [index, a] of shapes.entries()) {
    if (a.attachedToId !== undefined) {
      const host = shapes.find(({ id }) => id === a.attachedToId);
      const centre = { x: a.x + a.width / 2, y: a.y + a.height / 2 };
      if (!host || !isOnOutline(centre, host)) report(`${a.id} is not on its host's border`);
    }
    for (const b of shapes.slice(index + 1)) {
      if (overlap(a, b) < 0 || isWithin(a, b) || isWithin(b, a)) continue;
      if (a.attachedToId !== b.id && b.attachedToId !== a.id) report(`${a.id} overlaps ${b.id}`);
    }
  }
}

function checkEdge(edge: Edge, shapes: Map<string, Shape>, isWithin: IsWithin, report: Report) {
  const { id, waypoints, sourceId, targetId } = edge;
  for (const [end, point] of [
    [shapes.get(sourceId), waypoints[0]],
    [shapes.get(targetId), waypoints.at(-1)],
  ] as const) {
    if (!end || !point || !isOnOutline(point, end)) report(`${id} does not end on an outline`);
    if (end?.parentId !== edge.parentId) report(`${id} crosses the border of a sub-process`);
  }
  const segments = segmentsOf(edge);
  if (segments.length === 0) report(`${id} has no line`);
  for (const [index, segment] of segments.entries()) {
    if ((segment.width === 0) === (segment.height === 0)) report(`${id} is not axis-aligned`);
    if (segment.width + segment.height < 12) report(`${id} has a segment too short to see`);
    if (index > 0 && (segment.width === 0) === (segments[index - 1]?.width === 0))
      report(`${id} has a waypoint that is no corner`);
    for (const shape of shapes.values()) {
      const depth = overlap(segment, shape);
      if (depth < 0 || isWithin(edge, shape)) continue;
      const docks =
        (index === 0 && shape.id === sourceId) ||
        (index === segments.length - 1 && shape.id === targetId);
      if (depth > 0 || !docks) report(`${id} passes through ${shape.id}`);
    }
  }
}

/** Flows with one source, or one target, may share a line. No two may cross. */
function checkEdgePairs(edges: readonly Edge[], report: Report): void {
  const lines = edges.flatMap((edge) => segmentsOf(edge).map((box) => ({ edge, box })));
  for (const [index, { edge: a, box: first }] of lines.entries()) {
    for (let next = index + 1; next < lines.length; next++) {
      const other = lines[next];
      if (!other) continue;
      const { edge: b, box: second } = other;
      const depth = overlap(first, second);
      if (depth > 0) report(`${a.id} crosses ${b.id}`);
      else if (depth === 0 && a.sourceId !== b.sourceId && a.targetId !== b.targetId)
        report(`${a.id} touches the unrelated ${b.id}`);
    }
  }
}

function checkLabels({ shapes, edges }: DiagramToCheck, isWithin: IsWithin, report: Report): void {
  const lines = edges.flatMap((edge) => segmentsOf(edge).map((box) => ({ id: edge.id, box })));
  const elements = [...shapes, ...edges];
  for (const element of elements) {
    const { id, name, label } = element;
    if (name?.trim() && !label && !isActivity(element)) report(`${id} has no label`);
    if (!label) continue;
    if (isActivity(element) && 'width' in element && !holds(element, label))
      report(`the name of ${id} does not fit`);
    for (const shape of shapes) {
      const isHome = (shape === element && isActivity(shape)) || isWithin(element, shape);
      if (overlap(label, shape) >= 0 && !isHome) report(`the label of ${id} touches ${shape.id}`);
    }
    for (const line of lines)
      if (overlap(label, line.box) >= 0) report(`the label of ${id} touches ${line.id}`);
    for (const other of elements) {
      if (other !== element && other.label && overlap(label, other.label) >= 0)
        report(`the label of ${id} touches that of ${other.id}`);
    }
  }
}
