import { extname, resolve } from 'node:path';
import { decodeText, type StoredRun, type Workflow } from '@formstage/workflow';
import { toBpmn, toSvg, type WorkflowDiagramOptions } from '@formstage/workflow/bpmn';
import { CommandError, reasonOf } from '../errors.js';
import { readInput, writeOutput } from '../files.js';
import { loadWorkflow, type PluginOptions } from '../load-workflow.js';
import { print } from '../terminal.js';

interface DiagramOptions extends PluginOptions, Pick<WorkflowDiagramOptions, 'direction'> {
  out: string;
  run?: string;
}

export async function diagram(path: string, options: DiagramOptions): Promise<void> {
  const { out, direction } = options;
  const format = extname(out).toLowerCase();
  if (format !== '.bpmn' && format !== '.svg')
    throw new CommandError(2, `--out must end in .bpmn or .svg, but is "${out}".`);
  if (options.run !== undefined && format !== '.svg')
    throw new CommandError(2, '--run can mark its path only in an .svg file.');

  const workflow = await loadWorkflow(path, options);
  const run = options.run === undefined ? undefined : await readRun(options.run, workflow);
  const text = await (format === '.svg'
    ? toSvg(workflow, { direction, run })
    : toBpmn(workflow, { direction }));
  await writeOutput(out, text);
  print(`Wrote ${resolve(out)}`);
}

/** A run of another workflow would mark a wrong path without a word, so it is refused. */
async function readRun(path: string, workflow: Workflow): Promise<Pick<StoredRun, 'tasks'>> {
  const bytes = await readInput(path);
  try {
    const tasks: StoredRun['tasks'] | undefined = JSON.parse(decodeText(bytes))?.tasks;
    if (!Array.isArray(tasks) || !tasks.every((task) => Array.isArray(task?.nodes)))
      throw new Error('it is not what "formstage run --json" prints');
    for (const { id, nodes } of tasks) {
      const task = workflow.tasks.find((each) => each.id === id);
      if (!task) throw new Error(`the workflow has no task "${id}"`);
      for (const node of nodes)
        if (!task.nodes.has(node?.key)) throw new Error(`the workflow has no step "${node?.key}"`);
    }
    return { tasks };
  } catch (cause) {
    throw new CommandError(2, `Cannot use the run in ${path}: ${reasonOf(cause)}.`, { cause });
  }
}
