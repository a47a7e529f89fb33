import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BpmnLayoutError, createAlignmentItem } from '../src/index.js';
import { DIRECTIONS } from './examples.js';

const box = (width, height, more = {}) =>
  createAlignmentItem({ shape: { kind: 'rectangle', width, height }, ...more });

describe('point(direction, ratio)', () => {
  test('meets a triangle on its slope, a quarter of the way along', () => {
    const corners = [
      { x: 10, y: 110 },
      { x: 50, y: 10 },
      { x: 90, y: 110 },
    ];
    const triangle = createAlignmentItem({ shape: { kind: 'polygon', corners } });
    expect(triangle.boundingBox).toEqual({ width: 80, height: 100 });
    expect(triangle.point('north', 0.25)).toEqual({ x: 20, y: 50 });
    expect(triangle.point('south', 0.25)).toEqual({ x: 20, y: 100 });
    expect(triangle.point('east', 0)).toEqual({ x: 40, y: 0 });
    expect(triangle.point('west', 1)).toEqual({ x: 0, y: 100 });
  });

  test('reaches into the notch of a concave polygon', () => {
    const corners = [
      [0, 0],
      [10, 0],
      [10, 20],
      [20, 20],
      [20, 0],
      [30, 0],
      [30, 30],
      [0, 30],
    ];
    const shape = { kind: 'polygon', corners: corners.map(([x, y]) => ({ x, y })) } as const;
    expect(createAlignmentItem({ shape }).point('north', 0.5)).toEqual({ x: 15, y: 20 });
  });

  // Each gives 0 on the outline.
  test.each([
    [{ kind: 'rectangle', width: 100, height: 80 }, (x, y) => Math.max(x - 50, y - 40)],
    [
      { kind: 'rectangle', width: 100, height: 80, cornerRadius: 10 },
      (x, y) => Math.hypot(Math.max(x - 40, 0), Math.max(y - 30, 0)) - 10,
    ],
    [{ kind: 'circle', diameter: 36 }, (x, y) => Math.hypot(x, y) - 18],
    [{ kind: 'diamond', width: 50, height: 30 }, (x, y) => x / 25 + y / 15 - 1],
  ] as const)('lies on the near side of the outline of %o', (shape, distance) => {
    const item = createAlignmentItem({ shape });
    const { width, height } = item.boundingBox;
    const ratios = fc.double({ min: 0, max: 1, noNaN: true });
    fc.assert(
      fc.property(fc.constantFrom(...DIRECTIONS), ratios, (side, ratio) => {
        const { x, y } = item.point(side, ratio);
        const [dx, dy] = [x - width / 2, y - height / 2];
        expect(distance(Math.abs(dx), Math.abs(dy))).toBeCloseTo(0, 6);
        expect(side === 'east' || side === 'west' ? y / height : x / width).toBeCloseTo(ratio);
        expect({ east: dx, west: -dx, south: dy, north: -dy }[side]).toBeGreaterThan(-1e-6);
      }),
    );
  });

  test('meets the nearest part of nested groups, and the bounding box in a gap', () => {
    const circle = createAlignmentItem({ shape: { kind: 'circle', diameter: 20 } });
    const inner = createAlignmentItem({
      children: [
        { item: circle, x: 0, y: 30 },
        { item: box(20, 10), x: 0, y: 70 },
      ],
    });
    const group = createAlignmentItem({
      children: [
        { item: inner, x: 0, y: 30 },
        { item: box(20, 10), x: 80, y: 0 },
      ],
    });
    expect(group.point('north', 0.1)).toEqual({ x: 10, y: 30 });
    expect(group.point('south', 0.1)).toEqual({ x: 10, y: 80 });
    expect(group.point('east', 0.5)).toEqual({ x: 20, y: 40 });
    expect(group.point('south', 0.5)).toEqual({ x: 50, y: 80 });
  });
});

test('a group moves its children, ports and points with its top-left corner', () => {
  const item = box(10, 10);
  const group = createAlignmentItem({
    value: 'group',
    children: [
      { item, x: -5, y: -20 },
      { item, x: 15, y: 0 },
    ],
    inPort: 0,
    portDirection: 'west',
    points: { origin: { x: 0, y: 0 } },
  });
  expect(group).toMatchObject({
    value: 'group',
    boundingBox: { width: 30, height: 30 },
    children: [
      { x: 0, y: 0 },
      { x: 20, y: 20 },
    ],
    inPort: 20,
    outPort: undefined,
    portDirection: 'west',
  });
  expect(group.point('origin')).toEqual({ x: 5, y: 20 });
});

test.each([
  [
    'INVALID_INPUT',
    'width must be a finite number that is not negative, but is NaN.',
    () => box(Number.NaN, 1),
  ],
  [
    'INVALID_INPUT',
    'height must be a finite number that is not negative, but is -1.',
    () => box(1, -1),
  ],
  [
    'INVALID_INPUT',
    'diameter',
    () => createAlignmentItem({ shape: { kind: 'circle', diameter: Infinity } }),
  ],
  [
    'INVALID_INPUT',
    'at least 3',
    () => createAlignmentItem({ shape: { kind: 'polygon', corners: [] } }),
  ],
  ['INVALID_INPUT', 'shape.kind', () => createAlignmentItem({ shape: { kind: 'star' } })],
  [
    'INVALID_INPUT',
    'child.y',
    () => box(1, 1, { children: [{ item: box(1, 1), x: 0, y: Number.NaN }] }),
  ],
  ['INVALID_INPUT', 'an alignment item', () => box(1, 1, { children: [{ item: {}, x: 0, y: 0 }] })],
  ['INVALID_INPUT', 'inPort', () => box(1, 1, { inPort: Number.NaN, portDirection: 'east' })],
  ['INVALID_INPUT', 'but is "up"', () => box(1, 1, { inPort: 0, portDirection: 'up' })],
  ['INVALID_INPUT', 'from 0 to 1', () => box(1, 1).point('north', 1.5)],
  ['BPMN_INVALID_PORT', 'portDirection is missing', () => box(1, 1, { outPort: 0 })],
  ['BPMN_INVALID_PORT', 'portDirection is set', () => box(1, 1, { portDirection: 'east' })],
  [
    'BPMN_UNKNOWN_POINT',
    'which has tip',
    () => box(1, 1, { points: { tip: { x: 0, y: 0 } } }).point('constructor'),
  ],
])('%s: %s', (code, message, call) => {
  expect(call).toThrow(BpmnLayoutError);
  expect(call).toThrow(
    expect.objectContaining({ code, message: expect.stringContaining(message) }),
  );
});
