import { refuse } from './checks.js';
import { Canvas } from './draw/canvas.js';
import { drawFlow } from './draw/draw-frame.js';
import { drawPlan } from './draw/draw-plan.js';
import { Ids } from './draw/ids.js';
import { seatProcesses } from './draw/pools.js';
import { nameOf, resolve } from './draw/resolve.js';
import { type BpmnLayouterOptions, settingsOf } from './layouter/layouter.js';
import { type BpmnProcess, type BpmnWords, DEFAULT_WORDS } from './process/blocks.js';
import type { BpmnDiagram } from './process/diagram.js';
import { createPlanner, planProcess } from './process/plan-steps.js';
import { readSteps } from './process/read-steps.js';

/** How `layoutBpmn` draws. */
export interface BpmnLayoutOptions extends BpmnLayouterOptions {
  /** The diagram's name. Default: that of its only process. */
  name?: string | undefined;
  /** Replaces words such as "yes" and "End". */
  words?: Partial<BpmnWords> | undefined;
}

/** Lays out one structured process, or several in pools. The same input gives the same diagram. */
export function layoutBpmn(
  input: BpmnProcess | readonly BpmnProcess[],
  options: BpmnLayoutOptions = {},
): BpmnDiagram {
  const settings = settingsOf(options);
  const words = wordsOf(options.words);
  if (options.name !== undefined && typeof options.name !== 'string')
    refuse('name', 'text', options.name);
  const ids = new Ids();
  const processes: readonly BpmnProcess[] = Array.isArray(input) ? input : [input];

  const drawings = Array.from(processes, (process, index) => {
    const steps = readSteps(process, processes === input ? `processes[${index}]` : 'process');
    const planner = createPlanner(process, words);
    const plan = planProcess(steps, planner);
    const id = ids.next('Process', process.id);
    const canvas = new Canvas(id, settings, planner, ids, drawPlan);
    const { start: { name = words.start, type } = {}, endName = words.end, trace } = process;
    const start = { name, event: type && { type } };
    const { item } = drawFlow(start, plan, endName, trace !== undefined, canvas).piece;
    return { id, name: nameOf(process.name), canvas, item, size: canvas.turned(item.boundingBox) };
  });

  const { width, height, seats } = seatProcesses(drawings, settings);
  const placed = seats.map(({ drawing: { id, name, canvas, item }, area, pool }) => ({
    ...resolve(item, area, canvas),
    process: {
      id,
      name,
      pool: pool && { id: ids.next('Participant'), ...pool },
      unreachable: canvas.planner.unreachable.map(({ block, path }) => ({ id: block.id, path })),
    },
  }));
  return {
    name: nameOf(options.name) ?? (drawings.length === 1 ? drawings[0]?.name : undefined),
    direction: settings.direction,
    width,
    height,
    processes: placed.map(({ process }) => process),
    shapes: placed.flatMap(({ shapes }) => shapes),
    edges: placed.flatMap(({ edges }) => edges),
  };
}

function wordsOf(given: Partial<BpmnWords> = {}): BpmnWords {
  const words = { ...DEFAULT_WORDS };
  for (const key of Object.keys(words) as (keyof BpmnWords)[]) {
    const word = given[key] ?? words[key];
    words[key] = typeof word === 'string' ? word : refuse(`words.${key}`, 'text', word);
  }
  return words;
}
