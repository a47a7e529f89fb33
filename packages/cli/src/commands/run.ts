import { basename, dirname, join, resolve } from 'node:path';
import {
  checkWorkflow,
  createEngine,
  createFileNamer,
  parseValues,
  type Run,
  type SubmittedFile,
  type Workflow,
} from '@formstage/workflow';
import { CommandError } from '../errors.js';
import { readInput, writeOutput } from '../files.js';
import { formatFinding, loadWorkflow, type PluginOptions } from '../load-workflow.js';
import { print, printError, printJson } from '../terminal.js';

interface RunOptions extends PluginOptions {
  data: string;
  out: string;
  button?: string;
  upload?: string[];
  json?: boolean;
}

/** With one of these, nobody can say what the workflow means, so none of it runs. */
const fatalFindings = new Set([
  'UNKNOWN_NODE_TYPE',
  'UNKNOWN_TRIGGER_TYPE',
  'REPEATED_ID',
  'NO_SUCH_LOOP',
]);

export async function run(path: string, options: RunOptions): Promise<void> {
  const inputs = new Set([path, options.data].map((input) => resolve(input)));
  const mails: { name: string; bytes: Uint8Array }[] = [];
  const loaded = await loadWorkflow(path, options, {
    mail: { withoutServer: (mail) => mails.push(mail) },
  });
  const workflow: Workflow = {
    ...loaded,
    readResource(name) {
      inputs.add(resolve(dirname(path), name));
      return loaded.readResource(name);
    },
  };
  const values = parseValues(await readInput(options.data), { fileName: options.data });
  const files = await Promise.all((options.upload ?? []).map(readUpload));

  for (const name of Object.keys(values)) {
    const isListed =
      !workflow.fields || Object.hasOwn(workflow.fields, name) || name === 'xf-action';
    if (!isListed)
      printError(`${options.data}: warning: "${name}" is not among the workflow's fields.`);
  }
  const findings = await checkWorkflow(workflow);
  for (const finding of findings) printError(formatFinding(finding));
  if (findings.some(({ code }) => fatalFindings.has(code)))
    throw new CommandError(2, 'The workflow was not run.');

  const interrupt = new AbortController();
  process.once('SIGINT', () => interrupt.abort(new Error('interrupted.')));
  const engine = createEngine({ workflow });
  const result = await engine.submit(
    { values, files, button: options.button },
    { signal: interrupt.signal },
  );
  await engine.close();

  // A made file must not replace the template that it was made from.
  const uniqueName = createFileNamer(
    [...inputs]
      .filter((input) => dirname(input) === resolve(options.out))
      .map((input) => basename(input)),
  );
  const saved = [];
  for (const file of result.files) {
    const target = join(options.out, uniqueName(file.name));
    await writeOutput(target, await file.bytes());
    saved.push({ ...file, path: target });
  }

  for (const { name, bytes } of mails) {
    const target = resolve(options.out, uniqueName(name));
    await writeOutput(target, bytes);
    printError(`FORMSTAGE_SMTP_URL is not set, so a mail was not sent but saved as ${target}`);
  }

  if (options.json) printJson({ ...result, files: saved });
  else printSummary(result, saved);
  if (result.error) throw new CommandError(1, describeFailure(result, workflow));
}

async function readUpload(argument: string): Promise<SubmittedFile> {
  const [, fieldName, path] = /^([^=]+)=(.+)$/.exec(argument) ?? [];
  if (!fieldName || !path)
    throw new CommandError(2, `--upload takes FIELD=FILE, not "${argument}".`);
  return { fieldName, fileName: basename(path), data: await readInput(path) };
}

function printSummary(
  { log, tasks, record, response, error }: Run,
  saved: { path: string }[],
): void {
  for (const { level, message } of log) print(`${level}: ${message}`);
  for (const { path } of saved) print(`Wrote ${resolve(path)}`);
  if (response)
    print(
      `Response: ${response.type === 'redirect' ? `a redirect to ${response.url}` : `a ${response.type}`}`,
    );
  if (error) return;
  if (tasks.length === 0)
    printError('No task answers this submission. If its trigger names a button, pass --button.');
  print(`The run succeeded.${record.state === null ? '' : ` State: ${record.state}.`}`);
}

function describeFailure({ status, error, tasks }: Run, workflow: Workflow): string {
  const failed = status === 'failed' ? tasks.findLast((task) => task.error) : undefined;
  const node = workflow.tasks
    .find(({ id }) => id === failed?.id)
    ?.nodes.get(failed?.error?.node?.key ?? '');
  const position = node && workflow.positionOf(node.path);
  const place = position ? `${position.fileName}:${position.line}:${position.column}: ` : '';
  return `${place}The run ${status === 'failed' ? 'failed' : 'was aborted'}: ${error?.message} [${error?.code}]`;
}
