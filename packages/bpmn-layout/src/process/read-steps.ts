import { BpmnLayoutError, shown } from '../errors.js';
import {
  type BlockOf,
  type BpmnBlock,
  type BpmnProcess,
  OUTCOMES,
  TASK_TYPES,
  TRIGGER_TYPES,
} from './blocks.js';
import { checkChoice, checkKeys, checkList, checkText, refuseField } from './fields.js';

const MAX_DEPTH = 250;
const MAX_BLOCKS = 100_000;

/** A block that has been checked, at one place in its process. */
export interface Step {
  readonly block: BpmnBlock;
  readonly path: string;
  /** Its lists of steps, in the order of `listsOf`. */
  readonly lists: Step[][];
  /** How many loops enclose it. */
  readonly loopDepth: number;
  /** Of a break or continue: its loop. */
  target?: Step;
  /** The `loopDepth` of the outermost loop that a jump within it aims at. */
  outermostTarget: number;
  /** Whether it is, or holds, a throw or an end. */
  ends: boolean;
}

const KEYS: Record<BpmnBlock['kind'], string[]> = {
  task: ['kind', 'id', 'name', 'type', 'reads', 'writes'],
  event: ['kind', 'id', 'name', 'type'],
  sequence: ['kind', 'id', 'name', 'steps'],
  'sub-process': ['kind', 'id', 'name', 'steps'],
  choice: ['kind', 'id', 'name', 'condition', 'yes', 'no'],
  'multi-choice': ['kind', 'id', 'name', 'cases', 'default', 'exclusive', 'disjoint'],
  parallel: ['kind', 'id', 'name', 'branches'],
  loop: ['kind', 'id', 'name', 'condition', 'test', 'repeatOn', 'steps'],
  try: ['kind', 'id', 'name', 'steps', 'catch', 'finally'],
  throw: ['kind', 'id', 'name', 'code'],
  end: ['kind', 'id', 'name'],
  break: ['kind', 'id', 'name', 'target'],
  continue: ['kind', 'id', 'name', 'target'],
};

/** Checks a process, and finds the loop of each jump. */
export function readSteps(process: BpmnProcess, root: string): Step[] {
  checkProcess(process, root);
  const ids = new Set<string>();
  const loops: Step[] = [];
  let count = 0;

  function readList(blocks: readonly BpmnBlock[], path: string, depth: number): Step[] {
    return Array.from(checkList(path, blocks), (block, index) =>
      read(block, `${path}[${index}]`, depth),
    );
  }

  function read(block: BpmnBlock, path: string, depth: number): Step {
    if (depth > MAX_DEPTH) exceed(root, `nests blocks over ${MAX_DEPTH} deep, or contains itself`);
    if (++count > MAX_BLOCKS) exceed(root, `has more than ${MAX_BLOCKS} blocks`);
    checkBlock(block, path);
    if (block.id !== undefined) {
      if (ids.has(block.id))
        throw new BpmnLayoutError('BPMN_DUPLICATE_ID', path, `repeats the id ${shown(block.id)}`);
      ids.add(block.id);
    }

    const loopDepth = loops.length;
    const ends = block.kind === 'throw' || block.kind === 'end';
    const step: Step = { block, path, lists: [], loopDepth, outermostTarget: Infinity, ends };
    if (block.kind === 'break' || block.kind === 'continue') {
      step.target = findLoop(block, path, loops);
      step.outermostTarget = step.target.loopDepth;
    }
    if (block.kind === 'loop') loops.push(step);
    for (const [key, blocks = []] of listsOf(block, path)) {
      const list = readList(blocks, `${path}.${key}`, depth + 1);
      step.lists.push(list);
      for (const inner of list) {
        step.outermostTarget = Math.min(step.outermostTarget, inner.outermostTarget);
        step.ends ||= inner.ends;
      }
    }
    loops.length = loopDepth;
    return step;
  }

  return readList(process.steps, `${root}.steps`, 1);
}

function exceed(path: string, problem: string): never {
  throw new BpmnLayoutError('BPMN_LIMIT_EXCEEDED', path, problem);
}

function findLoop(jump: BlockOf<'break' | 'continue'>, path: string, loops: Step[]): Step {
  const { kind, target } = jump;
  const loop = loops.findLast(({ block }) => target === undefined || block.id === target);
  if (loop) return loop;
  const wanted = target === undefined ? 'any loop' : `a loop with the id ${shown(target)}`;
  throw new BpmnLayoutError('BPMN_UNKNOWN_LOOP', path, `is a ${kind} outside ${wanted}`);
}

type NamedList = [key: string, blocks: readonly BpmnBlock[] | undefined];

function listsOf(block: BpmnBlock, path: string): NamedList[] {
  switch (block.kind) {
    case 'sequence':
    case 'sub-process':
    case 'loop':
      return [['steps', block.steps]];
    case 'choice':
      return [
        ['yes', block.yes],
        ['no', block.no],
      ];
    case 'multi-choice': {
      const cases = Array.from(
        checkList(`${path}.cases`, block.cases),
        (entry, index): NamedList => {
          const place = `${path}.cases[${index}]`;
          checkKeys(place, entry, ['name', 'steps']);
          checkText(place, 'name', entry.name ?? null);
          return [`cases[${index}].steps`, entry.steps];
        },
      );
      return [...cases, ['default', block.default]];
    }
    case 'parallel':
      return Array.from(checkList(`${path}.branches`, block.branches), (steps, index) => [
        `branches[${index}]`,
        steps,
      ]);
    case 'try':
      return [
        ['steps', block.steps],
        ['catch', block.catch],
        ['finally', block.finally],
      ];
    default:
      return [];
  }
}

function checkBlock(block: BpmnBlock, path: string): void {
  if (typeof block !== 'object' || block === null || Array.isArray(block))
    refuseField(path, 'a block', block);
  if (!Object.hasOwn(KEYS, block.kind))
    refuseField(`${path}.kind`, `one of ${Object.keys(KEYS).join(', ')}`, block.kind);
  checkKeys(path, block, KEYS[block.kind]);
  checkText(path, 'id', block.id);
  checkText(path, 'name', block.name);
  if ('condition' in block) checkText(path, 'condition', block.condition);
  if (block.kind === 'task') {
    checkChoice(path, 'type', block.type, TASK_TYPES);
    if (block.reads !== undefined) checkData(`${path}.reads`, block.reads);
    if (block.writes !== undefined) checkData(`${path}.writes`, block.writes);
  } else if (block.kind === 'loop') {
    checkChoice(path, 'test', block.test, ['before', 'after']);
    checkChoice(path, 'repeatOn', block.repeatOn, ['yes', 'no']);
  } else if (block.kind === 'event') checkChoice(path, 'type', block.type, TRIGGER_TYPES);
  else if (block.kind === 'throw') checkText(path, 'code', block.code);
  else if (block.kind === 'multi-choice') {
    checkChoice(path, 'exclusive', block.exclusive, [true, false]);
    checkChoice(path, 'disjoint', block.disjoint, [true, false]);
  }
}

function checkData(path: string, list: NonNullable<BlockOf<'task'>['reads']>): void {
  for (const [index, data] of checkList(path, list).entries()) {
    const place = `${path}[${index}]`;
    checkKeys(place, data, ['name', 'type']);
    checkText(place, 'name', data.name);
    checkChoice(place, 'type', data.type, ['object', 'store']);
  }
}

function checkProcess(process: BpmnProcess, path: string): void {
  checkKeys(path, process, ['id', 'name', 'start', 'steps', 'endName', 'trace']);
  for (const key of ['id', 'name', 'endName'] as const) checkText(path, key, process[key]);
  const { start = {}, trace = [] } = process;
  checkKeys(`${path}.start`, start, ['name', 'type']);
  checkText(`${path}.start`, 'name', start.name);
  checkChoice(`${path}.start`, 'type', start.type, TRIGGER_TYPES);
  for (const [index, visit] of checkList(`${path}.trace`, trace).entries())
    checkChoice(`${path}.trace[${index}]`, 'outcome', visit?.outcome ?? null, OUTCOMES);
}
