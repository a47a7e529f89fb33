import { createRequire } from 'node:module';
import { Command, InvalidArgumentError, Option } from 'commander';
import { addLicenseCommand } from './commands/license/definition.js';
import { addUpgradeCommand } from './commands/upgrade/definition.js';
import { addServeOptions } from './serve-options.js';

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

function languageTag(text: string): string {
  try {
    return new Intl.Locale(text).baseName;
  } catch {
    throw new InvalidArgumentError('It must be a language tag, such as en or de-CH.');
  }
}

const pluginOption = (): Option =>
  new Option(
    '--plugin <module>',
    'a JavaScript file that exports more "nodes" or "triggers"; may be repeated',
  ).argParser(collect);

/** A command's code is loaded only when it runs, so that help answers at once. */
export function createProgram(): Command {
  const { version } = createRequire(import.meta.url)('../package.json') as { version: string };
  const program = new Command('formstage')
    .description('Runs what happens after someone sends a form.')
    .version(version)
    .exitOverride()
    .showHelpAfterError('Add --help to see how to call it.')
    .addHelpText(
      'after',
      '\nExit codes: 0 done, 1 the job failed or a check found errors, 2 wrong call or unreadable input.',
    );

  program
    .command('run')
    .description('run a workflow for one submission, and save the files that it makes')
    .argument('<workflow>', 'a YAML or JSON workflow file')
    .requiredOption('--data <file>', 'the form values, as JSON or YAML; - reads the standard input')
    .option('--out <folder>', 'where the files go', 'out')
    .option('--button <name>', 'the button with which the form was sent')
    .option('--upload <field=file>', 'a file sent with the form; may be repeated', collect)
    .option('--json', 'print the run as JSON')
    .addOption(pluginOption())
    .action(async (path, options) => (await import('./commands/run.js')).run(path, options));

  program
    .command('fill')
    .description('fill a Word template, once or for each row of a table')
    .argument('<template>', 'a Word file with form fields, merge fields or content controls')
    .requiredOption(
      '--data <file>',
      'JSON or YAML for one document; CSV, a JSON list or JSON Lines for many',
    )
    .requiredOption('--out <path>', 'a .docx or .pdf file, or a folder')
    .option('--name <pattern>', 'names the files in the folder, such as "[%$NUMBER%] [%tfName%]"')
    .option('--pdf', 'write PDF; needs LibreOffice')
    .option('--workflow <file>', 'take select options and the locale from this workflow')
    .option('--locale <tag>', 'how the data writes numbers and dates, such as de', languageTag)
    .option('--strict', 'fail where it would warn')
    .option('--keep-missing', 'leave a field that has no value as it is')
    .option('--no-html', 'make merge fields plain text')
    .option(
      '--allow-address <range>',
      'a private IP address or range that images may come from; may be repeated',
      collect,
    )
    .addOption(pluginOption())
    .action(async (path, options) => (await import('./commands/fill.js')).fill(path, options));

  program
    .command('inspect')
    .description("list a Word template's expressions, where they stand and what is wrong with them")
    .argument('<template>', 'a Word file')
    .option('--json', 'print the fields as JSON')
    .action(async (path, options) =>
      (await import('./commands/inspect.js')).inspect(path, options),
    );

  program
    .command('check')
    .description('find the mistakes in a workflow and its templates, without running it')
    .argument('<workflow>', 'a YAML or JSON workflow file')
    .option('--json', 'print the findings as JSON')
    .addOption(pluginOption())
    .action(async (path, options) => (await import('./commands/check.js')).check(path, options));

  program
    .command('diagram')
    .description('draw a workflow as BPMN')
    .argument('<workflow>', 'a YAML or JSON workflow file')
    .requiredOption('--out <file>', 'a .bpmn or .svg file')
    .addOption(
      new Option('--direction <direction>', 'where the flow runs')
        .choices(['east', 'south', 'west', 'north'])
        .default('east'),
    )
    .option(
      '--run <file>',
      'mark the path of a run, as "run --json" prints it; - reads the standard input',
    )
    .addOption(pluginOption())
    .action(async (path, options) =>
      (await import('./commands/diagram.js')).diagram(path, options),
    );

  addServeOptions(program.command('serve'))
    .description('serve a form and run its workflow durably, on PostgreSQL')
    .argument('<folder>', 'holds workflow.yaml, its templates, and public/ with the form')
    .addOption(pluginOption())
    .action(async (folder, options) =>
      (await import('./commands/serve.js')).serve(folder, options),
    );

  program
    .command('schema')
    .description('write the JSON Schema of the workflow file, for completion in editors')
    .option('--out <file>', 'where it goes; default: the standard output')
    .addOption(pluginOption())
    .action(async (options) => (await import('./commands/schema.js')).schema(options));

  addLicenseCommand(program);
  addUpgradeCommand(program);

  return program;
}
