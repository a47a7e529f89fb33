export const TASK_TYPES = [
  'service',
  'user',
  'send',
  'receive',
  'script',
  'manual',
  'business-rule',
] as const;
export const TRIGGER_TYPES = ['message', 'timer', 'signal', 'conditional'] as const;
export const OUTCOMES = ['normal', 'threw', 'returned', 'break', 'continue', 'aborted'] as const;

/** Decides a task's icon and its element in the XML. */
export type BpmnTaskType = (typeof TASK_TYPES)[number];

/** What an event waits for. */
export type BpmnTriggerType = (typeof TRIGGER_TYPES)[number];

/** A document or a store that a task reads or writes. */
export interface BpmnData {
  name: string;
  /** Default: `object`. */
  type?: 'object' | 'store' | undefined;
}

type Steps = readonly BpmnBlock[] | undefined;

/** One step of a structured process. A list of steps that is left out is empty. */
export type BpmnBlock = {
  /** Unique in its process. Jumps and traces refer to it, and its shapes carry it as `blockId`. */
  id?: string | undefined;
  name?: string | undefined;
} & (
  | {
      kind: 'task';
      type?: BpmnTaskType | undefined;
      reads?: readonly BpmnData[] | undefined;
      writes?: readonly BpmnData[] | undefined;
    }
  /** Waits for something; without a `type`, it is a milestone. */
  | { kind: 'event'; type?: BpmnTriggerType | undefined }
  /** A sequence has no shape of its own; a sub-process has a frame. */
  | { kind: 'sequence' | 'sub-process'; steps?: Steps }
  /** `name` is the question. A `condition` labels the flows, in place of "yes" and "no". */
  | { kind: 'choice'; condition?: string | undefined; yes?: Steps; no?: Steps }
  /** Every case that matches runs, or with `exclusive` only the first; `default` if none does. */
  | {
      kind: 'multi-choice';
      cases: readonly { name: string; steps?: Steps }[];
      default?: Steps;
      exclusive?: boolean | undefined;
      /** Promises that no two cases match at once, which spares the frame around cases that end. */
      disjoint?: boolean | undefined;
    }
  | { kind: 'parallel'; branches: readonly (readonly BpmnBlock[])[] }
  /** It has a question as a choice does. By default that is asked `before` each round, and `yes` repeats. */
  | {
      kind: 'loop';
      condition?: string | undefined;
      test?: 'before' | 'after' | undefined;
      repeatOn?: 'yes' | 'no' | undefined;
      steps?: Steps;
    }
  /** An empty `catch` swallows the error; one that is left out lets it pass. */
  | { kind: 'try'; steps?: Steps; catch?: Steps; finally?: Steps }
  | { kind: 'throw'; code?: string | undefined }
  /** Ends the whole process. */
  | { kind: 'end' }
  /** `target` is the id of an enclosing loop. Default: the nearest. */
  | { kind: 'break' | 'continue'; target?: string | undefined }
);

export type BlockOf<Kind extends BpmnBlock['kind']> = BpmnBlock & { kind: Kind };

/** One time that a block ran, and how it ended. An `end` block has `returned`. */
export interface BpmnVisit {
  id: string;
  outcome: (typeof OUTCOMES)[number];
}

/** What starts a process. */
export interface BpmnStart {
  name?: string | undefined;
  type?: BpmnTriggerType | undefined;
}

/** A start event, and the steps that follow it. */
export interface BpmnProcess {
  id?: string | undefined;
  name?: string | undefined;
  start?: BpmnStart | undefined;
  steps: readonly BpmnBlock[];
  /** The name of the end event after the last step. */
  endName?: string | undefined;
  /**
   * Marks the path of one or more runs: each visit to a block, containers too, in the order in
   * which they began. A block without an `id` counts as passed once it is reached.
   */
  trace?: readonly BpmnVisit[] | undefined;
}

/** The words that the layout adds by itself. */
export const DEFAULT_WORDS = {
  start: 'Start',
  end: 'End',
  yes: 'yes',
  no: 'no',
  otherwise: 'otherwise',
  try: 'Try',
  error: 'Error',
  break: 'Break',
  continue: 'Continue',
  outcome: 'How did it end?',
  normally: 'normally',
};

/** The words that the layout adds by itself, for translation. */
export type BpmnWords = typeof DEFAULT_WORDS;
