import { isIP } from 'node:net';
import type { FillOptions } from '@formstage/word-fill';
import { createOffice } from '@formstage/word-fill/office';
import { CommandError } from '../errors.js';
import { writeOutput } from '../files.js';
import type { PluginOptions } from '../load-workflow.js';
import { print, printError } from '../terminal.js';
import { firstOf } from './fill/data-file.js';
import { fillRows, type MakeDocument } from './fill/fill-rows.js';
import { loadTemplate } from './fill/load-template.js';
import { readData } from './fill/read-data.js';
import { type TargetOptions, Targets } from './fill/targets.js';

interface Options extends TargetOptions, PluginOptions {
  workflow?: string;
  locale?: string;
  keepMissing?: boolean;
  html: boolean;
  allowAddress?: string[];
}

export async function fill(path: string, options: Options): Promise<void> {
  const targets = new Targets(path, options);
  const fillOptions = await fillOptionsOf(options);
  const office = createOffice();
  try {
    const template = await loadTemplate(path, office);
    const names = [...template.fields.flatMap(({ formFields }) => formFields), ...targets.fields];
    // [%child_0%] is the first of the repeated field "child", unless a field has that very name.
    const wanted = new Set(names.flatMap((name) => [name, name.replace(/(?<=.)_\d+$/, '')]));
    const data = await readData(options.data, [...wanted]);
    const make: MakeDocument = async (values, signal) => {
      const filled = await template.fill(values, { ...fillOptions, signal });
      if (targets.format === 'docx') return filled;
      return { ...filled, bytes: await office.toPdf(filled.bytes, { signal }) };
    };
    if ('rows' in data) {
      if (targets.isOneFile && (await firstOf(data.rows(), 2)).length > 1) {
        throw new CommandError(
          2,
          `The data has several rows, but ${options.out} is one file. Give --out a folder, or a name with a placeholder such as [%$NUMBER%].`,
        );
      }
      return await fillRows(data.rows, make, targets);
    }

    const warn = (message: string): void => printError(`warning: ${message}`);
    const { bytes, warnings } = await make(data.values);
    for (const { message } of warnings) warn(message);
    const target = targets.forOne(data.values, warn);
    await writeOutput(target, bytes);
    print(`Wrote ${target}`);
  } finally {
    await office.close();
  }
}

async function fillOptionsOf(options: Options): Promise<FillOptions> {
  const { strict, html, allowAddress: allowAddresses = [] } = options;
  const malformed = allowAddresses.find((address) => !isIP(address.replace(/\/\d{1,3}$/, '')));
  if (malformed !== undefined) {
    throw new CommandError(
      2,
      `--allow-address takes an IP address or CIDR range, not "${malformed}".`,
    );
  }
  const workflow =
    options.workflow === undefined
      ? undefined
      : await (await import('../load-workflow.js')).loadWorkflow(options.workflow, options);
  const missing = options.keepMissing ? 'keep' : 'empty';
  return {
    strict,
    html,
    missing,
    images: { allowAddresses },
    fields: workflow?.fields,
    locale: options.locale ?? workflow?.locale,
  };
}
