import { createHash } from 'node:crypto';
import type { PublishedWorkflow, WorkflowCatalog } from '../backend/ports.js';
import type { ProjectScope } from '../backend/record.js';
import { parseWorkflow } from '../document/parse-workflow.js';
import type { Workflow } from '../document/workflow.js';
import { WorkflowError } from '../errors.js';

export function toPublished({ source, tasks }: Workflow, scope: ProjectScope): PublishedWorkflow {
  return {
    ...scope,
    revision: createHash('sha256').update(source).digest('hex').slice(0, 32),
    source,
    triggers: tasks
      .filter(({ active }) => active)
      .map(({ index, trigger: { type, definition, config } }) => ({
        taskIndex: index,
        type,
        searchTerms: definition?.searchTerms?.(config) ?? {},
      })),
  };
}

/** An earlier revision, read with the types and resources of the present one. */
export async function loadRevision(
  revision: string,
  scope: ProjectScope,
  catalog: WorkflowCatalog,
  present: Workflow,
): Promise<Workflow> {
  const source = await catalog.sourceOf(scope, revision);
  if (source === undefined)
    throw new WorkflowError(
      'REVISION_NOT_FOUND',
      `The workflow's revision ${revision} is not stored.`,
    );
  const { nodeTypes, triggerTypes, readResource, fileName } = present;
  return parseWorkflow(source, {
    nodes: nodeTypes.values(),
    triggers: triggerTypes.values(),
    resources: readResource,
    fileName,
  });
}
