import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createAlignmentItem, createBpmnLayouter } from '../src/index.js';
import { DIRECTIONS } from './examples.js';

const layouter = createBpmnLayouter();
const box = (width, height, more = {}) =>
  createAlignmentItem({ shape: { kind: 'rectangle', width, height }, ...more });
const points = (...pairs) => pairs.map(([x, y]) => ({ x, y }));
const positions = ({ children }) => children.map(({ x, y }) => [x, y]);
const boundsOf = ({ item, x, y }) => ({ x, y, ...item.boundingBox });

test.each([
  [
    'east',
    [
      [0, 0],
      [45, 5],
    ],
    10,
  ],
  [
    'west',
    [
      [15, 0],
      [0, 5],
    ],
    10,
  ],
  [
    'south',
    [
      [0, 0],
      [15, 25],
    ],
    10,
  ],
  [
    'north',
    [
      [0, 15],
      [15, 0],
    ],
    25,
  ],
] as const)(
  "alignAround to the %s keeps the first one's ports and points",
  (direction, at, port) => {
    const first = box(40, 20, {
      inPort: 10,
      portDirection: 'east',
      points: { tip: { x: 40, y: 10 } },
    });
    const group = layouter.alignAround(first, box(10, 10), { direction, spacing: 5, value: 'v' });
    expect(positions(group)).toEqual(at);
    expect(group).toMatchObject({ value: 'v', inPort: port, outPort: undefined });
    expect(group.point('tip')).toEqual({ x: at[0][0] + 40, y: port });
  },
);

test.each([
  [
    'east',
    0,
    [
      [0, 0],
      [12, 0],
      [34, 0],
    ],
  ],
  [
    'west',
    1,
    [
      [34, 20],
      [12, 0],
      [0, 20],
    ],
  ],
  [
    'south',
    0.5,
    [
      [5, 0],
      [0, 12],
      [5, 44],
    ],
  ],
  [
    'north',
    0,
    [
      [0, 44],
      [0, 12],
      [0, 0],
    ],
  ],
] as const)('alignAtAxis to the %s, with alignment %d', (direction, alignment, expected) => {
  const items = [box(10, 10), box(20, 30), box(10, 10)];
  expect(positions(layouter.alignAtAxis(items, { direction, alignment, spacing: 2 }))).toEqual(
    expected,
  );
});

describe('alignAtPorts', () => {
  test.each([
    [
      'east',
      [
        [0, 0],
        [45, 25],
      ],
    ],
    [
      'west',
      [
        [25, 0],
        [0, 25],
      ],
    ],
    [
      'south',
      [
        [0, 0],
        [25, 45],
      ],
    ],
    [
      'north',
      [
        [0, 25],
        [25, 0],
      ],
    ],
  ] as const)('lines up ports that flow %s', (portDirection, expected) => {
    const first = box(40, 40, { inPort: 10, outPort: 30, portDirection });
    const second = box(20, 20, { inPort: 5, outPort: 15, portDirection });
    const row = layouter.alignAtPorts([first, second], { spacing: 5 });
    expect(positions(row)).toEqual(expected);
    expect(row).toMatchObject({ inPort: 10, outPort: 40, portDirection });
  });

  test('a row from a start to an end event has no port, and so no direction', () => {
    const events = (['start', 'end'] as const).map((position) =>
      layouter.layoutEvent({ position }),
    );
    expect(layouter.alignAtPorts(events, { spacing: (index) => 7 * index })).toMatchObject({
      boundingBox: { width: 79, height: 36 },
      inPort: undefined,
      outPort: undefined,
      portDirection: undefined,
    });
    expect(layouter.alignAtPorts([]).boundingBox).toEqual({ width: 0, height: 0 });
  });

  test.each([
    ['items[0] has no port', [box(1, 1), layouter.layoutTask()]],
    [
      'items[0] has no out port',
      [layouter.layoutEvent({ position: 'end' }), layouter.layoutTask()],
    ],
    [
      'items[1] has no in port',
      [layouter.layoutTask(), layouter.layoutEvent({ position: 'start' })],
    ],
    [
      'items[1] flows south',
      [layouter.layoutTask(), createBpmnLayouter({ direction: 'south' }).layoutTask()],
    ],
  ])('refuses: %s', (message, items) => {
    expect(() => layouter.alignAtPorts(items)).toThrow(message);
  });
});

describe('alignOnFlowSide', () => {
  test('right of the middle of a segment that runs up', () => {
    const flow = points([0, 100], [50, 100], [50, 0], [120, 0]);
    const options = { segmentIndex: 1, side: 'right', alignment: 0.5, spacing: 3 } as const;
    expect(layouter.alignOnFlowSide(box(30, 20), flow, options)).toMatchObject({ x: 53, y: 40 });
    expect(
      layouter.alignOnFlowSide(box(30, 20), flow, { segmentIndex: -1, alignment: 0, offset: 4 }),
    ).toMatchObject({ x: 54, y: -20 });
  });

  test.each([0, 15, -15])('at the end of a slanted flow, with offset %d', (offset) => {
    const options = { side: 'right', alignment: 1, spacing: 20, offset } as const;
    const { x, y } = layouter.alignOnFlowSide(box(50, 20), points([0, 0], [160, 120]), options);
    // The flow is 200 long and runs along (0.8, 0.6); its right is (-0.6, 0.8).
    expect(-0.6 * (x + 50) + 0.8 * y, 'top-right corner to the line').toBeCloseTo(20);
    expect(0.8 * (x + 50) + 0.6 * (y + 20), 'bottom-right corner along it').toBeCloseTo(
      200 + offset,
    );
  });

  test('refuses a segment that is missing, or has no direction', () => {
    const place = (flow, options) => () => layouter.alignOnFlowSide(box(1, 1), flow, options);
    expect(place(points([0, 0], [1, 0]), { segmentIndex: 1 })).toThrow('segmentIndex');
    expect(place(points([0, 0], [0, 0]), {})).toThrow("segment's length");
  });
});

describe('the labels of a two-way gateway', () => {
  // The gateway's centre is at 0, 0.
  const gateway = { item: layouter.layoutGateway(), x: -25, y: -25 };
  const arrangements = [
    ['east', 'north', [30, -15], [5, -40]],
    ['east', 'south', [30, 5], [5, 30]],
    ['west', 'north', [-50, -15], [-19, -40]],
    ['west', 'south', [-50, 5], [-19, 30]],
    ['south', 'east', [5, 30], [30, 5]],
    ['south', 'west', [-25, 30], [-44, 5]],
    ['north', 'east', [5, -40], [30, -15]],
    ['north', 'west', [-25, -40], [-44, -15]],
  ] as const;

  test.each(arrangements)('flowing %s, turning %s', (direction, alternateDirection, yes, no) => {
    const { consequent, alternate } = layouter.alignBinarySelectionGatewayFlowLabel({
      gateway,
      direction,
      alternateDirection,
      consequent: box(20, 10),
      alternate: box(14, 10),
    });
    expect([
      [consequent.x, consequent.y],
      [alternate.x, alternate.y],
    ]).toEqual([yes, no]);
  });

  test('of any size stay in the corner, apart, and within the lengths that it reports', () => {
    const sizes = fc.tuple(fc.integer({ min: 1, max: 120 }), fc.integer({ min: 1, max: 120 }));
    fc.assert(
      fc.property(fc.constantFrom(...arrangements), sizes, sizes, ([direction, turn], a, b) => {
        const labels = layouter.alignBinarySelectionGatewayFlowLabel({
          gateway,
          direction,
          alternateDirection: turn,
          consequent: box(...a),
          alternate: box(...b),
        });
        const span = ({ x, y, width, height }, side) =>
          ({
            east: [x, x + width],
            west: [-x - width, -x],
            south: [y, y + height],
            north: [-y - height, -y],
          })[side];
        const [yes, no] = [boundsOf(labels.consequent), boundsOf(labels.alternate)];
        for (const label of [yes, no]) {
          expect(Math.min(span(label, direction)[0], span(label, turn)[0])).toBe(5);
          expect(span(label, direction)[1]).toBeLessThan(25 + labels.consequentLength);
          expect(span(label, turn)[1]).toBeLessThan(25 + labels.alternateLength);
        }
        const apart =
          span(no, direction)[1] < span(yes, direction)[0] ||
          span(yes, turn)[1] < span(no, turn)[0];
        expect(apart).toBe(true);
      }),
    );
  });

  test('need flows at a right angle', () => {
    const labels = { gateway, consequent: box(1, 1), alternate: box(1, 1) };
    expect(() =>
      layouter.alignBinarySelectionGatewayFlowLabel({ ...labels, alternateDirection: 'west' }),
    ).toThrow('at a right angle to east');
  });
});

describe('paths', () => {
  test('a path leaves out waypoints on a straight line, and turns where it would lead back', () => {
    const [s, w1, w2, w3, t] = points([0, 70], [40, 20], [80, 0], [140, 30], [200, 60]);
    const [c1, c2, c3, c4] = points([0, 20], [80, 20], [140, 0], [140, 60]);
    expect(layouter.axisAlignedPath([s, w1, w2, w3, t].values(), 'y')).toEqual([
      s,
      c1,
      c2,
      w2,
      c3,
      c4,
      t,
    ]);
  });

  test.each([[[]], [points([1, 2])], [points([1, 2], [1, 9])]])('%j stays as it is', (given) => {
    expect(layouter.axisAlignedPath(given, 'x')).toEqual(given);
  });

  test('any path is axis-aligned, and passes all its points', () => {
    const point = fc.record({ x: fc.nat(6), y: fc.nat(6) });
    fc.assert(
      fc.property(fc.array(point, { minLength: 1 }), fc.constantFrom('x', 'y'), (given, axis) => {
        const path = layouter.axisAlignedPath(given, axis);
        expect([path[0], path.at(-1)]).toEqual([given[0], given.at(-1)]);
        const lines = path.map((to, index) => [path[Math.max(0, index - 1)], to]);
        for (const [a, b] of lines.slice(1)) expect(a.x === b.x).not.toBe(a.y === b.y);
        for (const { x, y } of given)
          expect(
            lines.some(([a, b]) => (x - a.x) * (x - b.x) <= 0 && (y - a.y) * (y - b.y) <= 0),
          ).toBe(true);
      }),
    );
  });

  test('a corner is on the first axis, or halfway along a straight line', () => {
    const [source, target, level] = points([0, 50], [80, 0], [80, 50]);
    expect(layouter.cornerPoint(source, target, 'y')).toEqual({ x: 0, y: 0 });
    expect(layouter.cornerPoint(source, target, 'x')).toEqual({ x: 80, y: 50 });
    expect(layouter.cornerPoint(source, level, 'y')).toEqual({ x: 40, y: 50 });
    expect(() => layouter.cornerPoint(source, { x: Number.NaN, y: 0 }, 'y')).toThrow('end.x');
  });
});

describe('flattening', () => {
  const pair = layouter.alignAtAxis([box(10, 10, { value: 'a' }), box(10, 20, { value: 'b' })], {
    value: 'pair',
  });
  const root = layouter.alignAtAxis([box(20, 5), pair], { direction: 'south', spacing: 1 });

  test('makes every descendant a child, with its absolute position and its outline', () => {
    const flat = layouter.flatten(root);
    expect(flat.children.map(({ item, x, y }) => [item.value, x, y, item.children.length])).toEqual(
      [
        [undefined, 0, 0, 0],
        ['pair', 0, 6, 0],
        ['a', 0, 11, 0],
        ['b', 10, 6, 0],
      ],
    );
    expect(flat.children[1].item.point('north', 0.25)).toEqual({ x: 5, y: 5 });
    expect(layouter.flatten(flat).children).toEqual(flat.children);
  });

  test('to a map finds items by value, and refuses a value that is used twice', () => {
    const map = layouter.flattenToMap(root);
    expect([...map.keys()]).toEqual(['pair', 'a', 'b']);
    expect(boundsOf(map.get('b'))).toEqual({ x: 10, y: 6, width: 10, height: 20 });
    expect(() => layouter.flattenToMap(layouter.alignAtAxis([pair, pair]))).toThrow(
      '"pair" is used twice',
    );
  });

  test('20,000 levels do not overflow the stack', () => {
    let item = box(2, 2, { value: 'leaf' });
    for (let level = 0; level < 20_000; level++) item = layouter.alignAround(box(1, 2), item);
    expect(layouter.flattenToMap(item).get('leaf').x).toBe(20_000);
    expect(item.point('east', 0.5)).toEqual({ x: 20_002, y: 1 });
  });
});

describe.each(DIRECTIONS)('elements that flow %s', (direction) => {
  const layouter = createBpmnLayouter({ direction });
  const horizontal = direction === 'east' || direction === 'west';

  test.each([
    ['layoutTask', 100, 80, true],
    ['layoutEvent', 36, 36, true],
    ['layoutGateway', 50, 50, true],
    ['layoutDataObject', 36, 50, false],
    ['layoutDataStore', 50, 50, false],
  ])('%s is %d × %d, with its ports and points on the shape', (method, width, height, hasPorts) => {
    const item = layouter[method]({ value: 'shape', name: 'Check the application' });
    const parts = layouter.flattenToMap(item);
    const shape = boundsOf(parts.get('shape'));
    expect(shape).toMatchObject({ width, height });
    const centre = { x: shape.x + width / 2, y: shape.y + height / 2 };
    expect(item.point('center')).toEqual(centre);
    const port = hasPorts ? centre[horizontal ? 'y' : 'x'] : undefined;
    expect([item.inPort, item.outPort]).toEqual([port, port]);

    const [text, label] = [...parts].at(-1);
    expect(text.lines).toEqual(['Check the', 'application']);
    const isOutside = horizontal ? label.y > shape.y + height : label.x > shape.x + width;
    expect(isOutside).toBe(method !== 'layoutTask');
  });

  test('a body gets the events that its ports call for, and a frame goes around it', () => {
    const events = { start: { value: 'start', name: 'In' }, end: { value: 'end', name: 'Out' } };
    const named = (item) =>
      [...layouter.flattenToMap(item).keys()].filter((key) => typeof key === 'string');
    const bodyOf = (item) => layouter.layoutSubProcessBody(item, events);
    expect(named(bodyOf(layouter.layoutEvent({ value: 'x', position: 'end' })))).toEqual([
      'start',
      'x',
    ]);
    expect(named(bodyOf(layouter.layoutEvent({ value: 'x', position: 'start' })))).toEqual([
      'x',
      'end',
    ]);
    expect(bodyOf(createAlignmentItem())).toMatchObject({
      children: [],
      inPort: 0,
      outPort: 0,
      portDirection: direction,
    });

    const body = bodyOf(layouter.layoutTask({ value: 'x' }));
    expect(named(body)).toEqual(['start', 'x', 'end']);
    const frame = layouter.layoutSubProcess(body, { name: 'Title', padding: 20 });
    const [inner, title] = frame.children.map(boundsOf);
    expect([inner.x, frame.boundingBox.width - inner.width]).toEqual([20, 40]);
    expect([
      inner.y - title.y - title.height,
      frame.boundingBox.height - inner.y - inner.height,
    ]).toEqual([20, 20]);
  });
});

test('a task grows for a long word or a long name, and holds it', () => {
  expect(layouter.layoutTask({ name: 'Mitgliedschaftsantrag' }).boundingBox).toEqual({
    width: 140,
    height: 80,
  });
  const task = layouter.layoutTask({ name: 'many words '.repeat(30) });
  expect(task.children[0].y).toBeGreaterThanOrEqual(24);
  expect(task.children[0].x).toBeGreaterThanOrEqual(7);
});
