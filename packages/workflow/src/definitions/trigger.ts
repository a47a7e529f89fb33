import type { BpmnStart } from '@formstage/bpmn-layout';
import type { z } from 'zod';
import type { SearchTerms, TriggerCriterion } from '../backend/criteria.js';
import type { FormRecord, StoredFile, WorkflowEvent } from '../backend/record.js';
import type { FileDescriptor } from '../descriptors/results.js';
import type { ValueDescriptor } from '../descriptors/value-descriptor.js';
import type { Workflow, WorkflowTask } from '../document/workflow.js';
import type { LogLevel, TaskStatus } from '../engine/run.js';
import { own } from '../json.js';
import type { DiagramContext } from './diagram.js';
import type { ElementDefinition } from './element.js';

/** What a trigger's callbacks are given. */
export interface TriggerContext {
  readonly event: WorkflowEvent;
  readonly record: FormRecord;
  readonly task: WorkflowTask;
  readonly workflow: Workflow;
  log(level: LogLevel, message: string): void;
}

/** What a trigger gives its task. A slot that is left out allows anything. */
export interface TriggerDescriptors {
  /** Read as `[%$TRIGGER%]`. */
  readonly data?: ValueDescriptor;
  /** Named `TRIGGER` where files are asked for. */
  readonly files?: FileDescriptor;
}

/** When a task is due for a record. */
export interface TriggerSchedule {
  /** Milliseconds since 1970. */
  dueAt: number;
  /** The timer is set anew whenever this or `dueAt` changes. */
  key?: string;
  /** Sets no timer if the moment has passed. Default: it fires at once. */
  skipIfPast?: boolean;
}

/** A ready-made trigger that an editor can offer. */
export interface TriggerPrototype {
  label: string;
  /** As it would stand in a workflow file. */
  trigger: { type: string; [setting: string]: unknown };
}

/** A trigger type. The engine knows triggers through this alone. */
export interface TriggerDefinition<
  Type extends string = string,
  Schema extends z.ZodObject = z.ZodObject,
> extends ElementDefinition<Type, Schema> {
  /** Its name by locale, such as `{ en: 'Timer', de: 'Zeitgeber' }`. */
  readonly names?: Readonly<Record<string, string>>;
  readonly results?: TriggerDescriptors;
  /** Narrows `results` for one trigger's settings. */
  refineResults?(config: z.output<Schema>): TriggerDescriptors;
  /** Default: one with no settings. If it throws, the type offers none. */
  prototypes?(locale: string): { label?: string; settings: z.input<Schema> }[];
  /** Its start event. Default: its English name; a timer if it has a `schedule`, else a message. */
  diagram?(config: z.output<Schema>, context: DiagramContext): BpmnStart;
  /** What criteria can find this trigger by. */
  searchTerms?(config: z.output<Schema>): SearchTerms;
  /** Which triggers of this type the event may concern: none if it gives nothing, or throws. */
  getFilterCriteriaForEvent(event: WorkflowEvent): TriggerCriterion | null | undefined;
  /** For what criteria cannot say. Throwing counts as false. */
  isAppliesToEvent?(config: z.output<Schema>, context: TriggerContext): boolean | Promise<boolean>;
  /** Asked when the task is next, as earlier ones may have changed things. Throwing counts as false. */
  isPreconditionSatisfied?(
    config: z.output<Schema>,
    context: TriggerContext,
  ): boolean | Promise<boolean>;
  /** Default data: the event's. Throwing fails the task, and drops those that wait. */
  onTaskBegin?(
    config: z.output<Schema>,
    context: TriggerContext,
  ): TriggerResult | undefined | Promise<TriggerResult | undefined>;
  /** Not called if `onTaskBegin` threw. Throwing fails the task, and drops those that wait. */
  onTaskFinish?(
    config: z.output<Schema>,
    context: TriggerContext & { status: TaskStatus },
  ): void | Promise<void>;
  /**
   * For triggers that go by time: asked at each change of a record, and must depend on nothing
   * else. When it is due, and still holds, an event of type `timer` runs this task and no other.
   */
  schedule?(
    config: z.output<Schema>,
    record: FormRecord,
    workflow: Workflow,
  ): TriggerSchedule | undefined;
}

interface TriggerResult {
  data?: unknown;
  files?: readonly StoredFile[];
}

/** Defines a trigger type. `config` is typed by the schema. */
export function defineTrigger<const Type extends string, Schema extends z.ZodObject>(
  definition: TriggerDefinition<Type, Schema>,
): TriggerDefinition<Type, Schema> {
  return definition;
}

/** A trigger type's name: for `de-CH`, else `de`, else English, else the type itself. */
export function localizedTriggerName({ names, type }: TriggerDefinition, locale: string): string {
  return own(names, locale) ?? own(names, locale.replace(/[-_].*/, '')) ?? names?.en ?? type;
}

/** The ready-made triggers of these types, for an editor's palette. */
export function triggerPrototypes(
  definitions: Iterable<TriggerDefinition>,
  locale: string,
): TriggerPrototype[] {
  return [...definitions].flatMap((definition) => {
    try {
      const prototypes = definition.prototypes
        ? (definition.prototypes(locale) ?? [])
        : [{ settings: {} }];
      return prototypes.map(({ label = localizedTriggerName(definition, locale), settings }) => ({
        label,
        trigger: { ...settings, type: definition.type },
      }));
    } catch {
      return [];
    }
  });
}
