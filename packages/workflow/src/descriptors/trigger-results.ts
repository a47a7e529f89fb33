import type { TriggerDescriptors } from '../definitions/trigger.js';
import type { WorkflowTrigger } from '../document/workflow.js';
import { intersectResults } from './results.js';

export function triggerResultsOf({ definition, config }: WorkflowTrigger): TriggerDescriptors {
  const [general, refined] = [definition?.results, definition?.refineResults?.(config)].map(
    (results) => ({ success: results?.data, files: results?.files }),
  );
  const { success, files } = intersectResults(general, refined);
  return { data: success, files };
}
