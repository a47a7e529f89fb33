import { workflowJsonSchema } from '@formstage/workflow';
import { writeOutput } from '../files.js';
import { loadTypes, type PluginOptions } from '../load-workflow.js';
import { printJson } from '../terminal.js';

export async function schema(options: PluginOptions & { out?: string }): Promise<void> {
  const generated = workflowJsonSchema(await loadTypes(options));
  if (options.out === undefined) printJson(generated);
  else await writeOutput(options.out, `${JSON.stringify(generated, null, 2)}\n`);
}
