import { checkWorkflow } from '@formstage/workflow';
import { formatFinding, loadWorkflow, type PluginOptions } from '../load-workflow.js';
import { counted, print, printJson } from '../terminal.js';

export async function check(
  path: string,
  options: PluginOptions & { json?: boolean },
): Promise<void> {
  const findings = await checkWorkflow(await loadWorkflow(path, options));
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  if (errors > 0) process.exitCode = 1;
  if (options.json) return printJson(findings);
  for (const finding of findings) print(formatFinding(finding));
  print(
    findings.length === 0
      ? `${path}: no findings.`
      : `${counted(errors, 'error')}, ${counted(findings.length - errors, 'warning')}.`,
  );
}
