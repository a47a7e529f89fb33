import type { CheckContext } from '../definitions/element.js';
import type { Workflow, WorkflowNode, WorkflowTask } from '../document/workflow.js';
import { messageOf } from '../errors.js';
import { isPlainObject } from '../json.js';
import { formatPath, type SourcePath } from '../source/path.js';
import { suggestFrom } from '../source/suggest.js';
import { byPosition } from '../source/validate.js';
import { ReferenceChecker } from './check-references.js';
import { checkStructure } from './check-structure.js';
import { error, type Verdict, type WorkflowFinding } from './finding.js';
import { TaskOutline } from './task-outline.js';

type Add = (path: SourcePath, nodeId: string | undefined, verdict: Verdict) => void;

/** Finds the mistakes that a run would meet, or silently pass over. They come in file order. */
export async function checkWorkflow(
  workflow: Workflow,
  { signal }: { signal?: AbortSignal | undefined } = {},
): Promise<WorkflowFinding[]> {
  const findings = new Map<string, WorkflowFinding>();
  const add: Add = (at, nodeId, { code, severity, message, suggestion }) => {
    const path = formatPath(at);
    const position = workflow.positionOf(at);
    findings.set(`${path} ${message}`, {
      code,
      severity,
      message,
      path,
      ...(nodeId !== undefined && { nodeId }),
      ...(position && { position }),
      ...(suggestion && { suggestion }),
    });
  };

  const taskIds = new Set<string>();
  for (const task of workflow.tasks) {
    if (taskIds.has(task.id)) {
      add(
        ['tasks', task.index, 'id'],
        undefined,
        error(
          'REPEATED_ID',
          `Another task has the id "${task.id}".`,
          'Give each task an id of its own.',
        ),
      );
    }
    taskIds.add(task.id);
    if (task.active) await checkTask(task, workflow, add, signal);
  }
  return [...findings.values()].sort(byPosition);
}

async function checkTask(
  task: WorkflowTask,
  workflow: Workflow,
  add: Add,
  signal: AbortSignal | undefined,
): Promise<void> {
  const outline = new TaskOutline(task);
  const references = new ReferenceChecker(workflow, outline);
  checkStructure(outline, workflow, (node, setting, verdict) =>
    add([...node.path, ...setting], node.id, verdict),
  );

  function contextFor(path: SourcePath, node?: WorkflowNode): CheckContext {
    const note = (setting: SourcePath, verdict: Verdict | undefined, where?: string): void => {
      if (verdict)
        add(
          [...path, ...setting],
          node?.id,
          where ? { ...verdict, message: `In ${where}: ${verdict.message}` } : verdict,
        );
    };
    return {
      workflow,
      report: ({ setting = [], ...verdict }) => note(setting, verdict),
      checkField: (name, setting, where) => note(setting, references.field(name), where),
      checkState: (name, setting) => note(setting, references.state(name)),
      checkFiles: (name, setting) =>
        note(setting, references.files(name, node && { node, setting })),
      checkText(text, setting, where) {
        for (const verdict of references.text(text, node && { node, setting }))
          note(setting, verdict, where);
      },
    };
  }

  async function runHook(
    { definition, config }: WorkflowNode | WorkflowTask['trigger'],
    context: CheckContext,
  ): Promise<void> {
    try {
      await definition?.check?.(config, context);
    } catch (cause) {
      context.report(error('CHECK_FAILED', `This could not be checked: ${messageOf(cause)}`));
    }
  }

  const { trigger } = task;
  const triggerContext = contextFor(['tasks', task.index, 'trigger']);
  if (trigger.definition === undefined) {
    const suggestion = suggestFrom(trigger.type, [...workflow.triggerTypes.keys()]);
    triggerContext.report({
      ...error('UNKNOWN_TRIGGER_TYPE', `There is no trigger type "${trigger.type}".`, suggestion),
      setting: ['type'],
    });
  }
  await runHook(trigger, triggerContext);

  for (const node of outline.liveNodes) {
    if (node.definition === undefined) continue;
    signal?.throwIfAborted();
    const context = contextFor(node.path, node);
    forEachText(node.config, [], new Set(node.children), context.checkText);
    if (node.definition.check) await runHook(node, context);
  }
}

function forEachText(
  value: unknown,
  setting: SourcePath,
  lists: ReadonlySet<unknown>,
  visit: (text: string, setting: SourcePath) => void,
): void {
  if (typeof value === 'string') {
    if (value.includes('[%')) visit(value, setting);
  } else if (Array.isArray(value)) {
    for (const [index, item] of value.entries())
      forEachText(item, [...setting, index], lists, visit);
  } else if (isPlainObject(value) && !lists.has(value)) {
    for (const [key, item] of Object.entries(value))
      forEachText(item, [...setting, key], lists, visit);
  }
}
