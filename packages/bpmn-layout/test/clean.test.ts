import { bpmnFlaws } from '@formstage/testing';
import { describe, expect, test } from 'vitest';
import { layoutBpmn } from '../src/index.js';
import { DIRECTIONS, examples } from './examples.js';
import { randomProcess } from './random-processes.js';

const FIRST_SEED = 1000 * Number(process.env.SEED ?? 0);

describe.each(DIRECTIONS)('flowing %s', (direction) => {
  test('500 random processes are clean, and lie on whole pixels of their page', () => {
    for (let seed = FIRST_SEED; seed < FIRST_SEED + 500; seed++) {
      const input = seed % 25 ? randomProcess(seed) : [seed, -seed - 1].map(randomProcess);
      const diagram = layoutBpmn(input, { direction });
      expect(bpmnFlaws(diagram), `seed ${seed}`).toEqual([]);

      const labels = [...diagram.shapes, ...diagram.edges].flatMap(({ label }) => label ?? []);
      const points = [
        ...[...diagram.shapes, ...labels].flatMap(({ x, y, width, height }) => [
          { x, y },
          { x: x + width, y: y + height },
        ]),
        ...diagram.edges.flatMap(({ waypoints }) => waypoints),
      ];
      const fits = (value, limit) => Number.isInteger(value) && value > 0 && value < limit;
      const stray = points.filter(
        ({ x, y }) => !fits(x, diagram.width) || !fits(y, diagram.height),
      );
      expect(stray, `seed ${seed}`).toEqual([]);
    }
  });

  test.each(Object.keys(examples))('the example "%s" is clean', (name) => {
    expect(bpmnFlaws(layoutBpmn(examples[name], { direction }))).toEqual([]);
  });
});

describe('the check itself notices', () => {
  const task = (diagram) => diagram.shapes.find(({ type }) => type === 'task');
  const named = (diagram) => diagram.edges.find(({ label }) => label);
  const line = (diagram, ...points) =>
    diagram.edges.push({
      ...diagram.edges[0],
      id: 'x',
      sourceId: '',
      targetId: '',
      waypoints: points,
    });

  test.each([
    ['overlaps', (d) => d.shapes.push({ ...task(d), id: 'twin' })],
    ['does not end on an outline', (d) => d.edges[0].waypoints[0].y++],
    ['is not axis-aligned', (d) => d.edges[0].waypoints[0].x++],
    ['passes through', (d) => line(d, { x: task(d).x + 9, y: 0 }, { x: task(d).x + 9, y: 999 })],
    ['crosses x', (d) => line(d, { x: task(d).x - 9, y: 0 }, { x: task(d).x - 9, y: 999 })],
    ['touches the unrelated', (d) => line(d, ...d.edges[0].waypoints)],
    ['has no label', (d) => Object.assign(named(d), { label: undefined })],
    ['the label of', (d) => Object.assign(named(d).label, named(d).waypoints[0])],
    [
      'is not inside',
      (d) =>
        Object.assign(
          d.shapes.find((s) => s.type === 'subProcess'),
          { width: 99 },
        ),
    ],
  ])('"%s"', (flaw, damage) => {
    const diagram = layoutBpmn(examples.membership);
    damage(diagram);
    expect(bpmnFlaws(diagram).join('\n')).toContain(flaw);
  });
});
