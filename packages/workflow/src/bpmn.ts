import { type BpmnDiagram, type BpmnLayoutOptions, layoutBpmn } from '@formstage/bpmn-layout';
import { type BpmnSvgOptions, toBpmnSvg } from '@formstage/bpmn-layout/svg';
import { toProcess } from './bpmn/to-process.js';
import type { Workflow } from './document/workflow.js';
import type { StoredRun, TaskReport } from './engine/run.js';

/** How a workflow is laid out. */
export type WorkflowDiagramOptions = Omit<BpmnLayoutOptions, 'name'>;

/** How a workflow's picture looks. */
export interface WorkflowSvgOptions extends WorkflowDiagramOptions, BpmnSvgOptions {
  /** Marks the path that this run took, and the steps that failed. */
  run?: Pick<StoredRun, 'tasks'> | undefined;
}

function layOut(
  { name, tasks }: Workflow,
  options: WorkflowDiagramOptions,
  reports: readonly TaskReport[] = [],
): BpmnDiagram {
  const processes = tasks.map((task) => toProcess(task, reports));
  return layoutBpmn(processes, { ...options, name });
}

/** The workflow as BPMN 2.0 XML. Several tasks are drawn as pools. */
export async function toBpmn(
  workflow: Workflow,
  options: WorkflowDiagramOptions = {},
): Promise<string> {
  const { toBpmnXml } = await import('@formstage/bpmn-layout/xml');
  return toBpmnXml(layOut(workflow, options));
}

/** The same diagram as a standalone SVG. */
export async function toSvg(workflow: Workflow, options: WorkflowSvgOptions = {}): Promise<string> {
  return toBpmnSvg(layOut(workflow, options, options.run?.tasks), options);
}
