import { extname } from 'node:path';
import type { StoredFile } from '../backend/record.js';
import { acceptsValue } from '../descriptors/accepts.js';
import type { ErrorDescriptors, FileDescriptor } from '../descriptors/results.js';
import {
  describeValue,
  descriptors,
  type ValueDescriptor,
} from '../descriptors/value-descriptor.js';
import type { WorkflowNode } from '../document/workflow.js';
import { own } from '../json.js';
import type { NodeFailure } from './completion.js';
import type { NodeExtras } from './frame.js';

/** Who gave the results, and who hears that one was ignored. */
export interface Giver {
  readonly node: Pick<WorkflowNode, 'key'>;
  log(level: 'warning', message: string): void;
}

function ignore(giver: Giver, what: string, why: string): undefined {
  giver.log('warning', `Ignored ${what} of "${giver.node.key}": ${why}.`);
  return undefined;
}

export function fitValue(
  giver: Giver,
  what: string,
  value: unknown,
  descriptor: ValueDescriptor = descriptors.any,
): unknown {
  if (value === undefined || acceptsValue(descriptor, value)) return value;
  return ignore(
    giver,
    what,
    descriptor.kind === 'any' ? 'it is not JSON' : `it does not fit ${describeValue(descriptor)}`,
  );
}

export function fitFiles(
  giver: Giver,
  files: readonly StoredFile[] | undefined,
  { extensions, maxCount = Infinity }: FileDescriptor = {},
): StoredFile[] | undefined {
  let count = 0;
  return files?.filter(({ name }) => {
    if (extensions && !extensions.includes(extname(name).slice(1).toLowerCase())) {
      return ignore(
        giver,
        `the file "${name}"`,
        `it must be of type ${extensions.join(' or ') || 'none'}`,
      );
    }
    return (
      ++count <= maxCount || ignore(giver, `the file "${name}"`, `at most ${maxCount} are allowed`)
    );
  });
}

/** A failure stays one whatever its descriptor says; only its data can be ignored. */
export function fitFailure(
  giver: Giver,
  failure: NodeFailure,
  declared: ErrorDescriptors | undefined,
): NodeFailure {
  const descriptor = declared ? (own(declared, failure.code) ?? descriptors.void) : descriptors.any;
  return {
    ...failure,
    data: fitValue(giver, 'the error data', failure.data, descriptor) as NodeFailure['data'],
  };
}

export function fitExtras(giver: Giver, { results }: WorkflowNode, extras: NodeExtras): NodeExtras {
  return {
    always: fitValue(giver, 'the "always" value', extras.always, results.always),
    softErrors: extras.softErrors
      ?.filter(
        ({ code }) =>
          !results.softErrors ||
          own(results.softErrors, code) ||
          ignore(giver, `the soft error ${code}`, 'it is not declared'),
      )
      .map((failure) => fitFailure(giver, failure, results.softErrors)),
    files: fitFiles(giver, extras.files, results.files),
    attachments: fitFiles(giver, extras.attachments, results.attachments),
  };
}
