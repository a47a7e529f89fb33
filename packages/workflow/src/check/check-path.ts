import type { PlaceholderReference } from '@formstage/placeholders';
import { keysOf, stepInto } from '../descriptors/follow-path.js';
import type {
  ErrorDescriptors,
  FileDescriptor,
  ResultDescriptors,
} from '../descriptors/results.js';
import {
  descriptors as d,
  describeValue,
  type ValueDescriptor,
} from '../descriptors/value-descriptor.js';
import { suggestFrom } from '../source/suggest.js';
import { error, type Verdict } from './finding.js';

export function checkPath(
  root: ValueDescriptor,
  { name, path, text }: PlaceholderReference,
): Verdict | undefined {
  let descriptor = root;
  let walked = name;
  for (const step of path) {
    const next = stepInto(descriptor, step);
    if (next.kind === 'void') {
      const keys = keysOf(descriptor).filter((key) => stepInto(descriptor, key).kind !== 'void');
      const suggestion =
        keys.length > 0
          ? suggestFrom(String(step), keys)
          : `${walked} is of type ${describeValue(descriptor)}.`;
      const what = typeof step === 'object' ? 'entries' : JSON.stringify(step);
      return error(
        'UNKNOWN_RESULT_PATH',
        `${text} is always empty: ${walked} has no ${what}.`,
        suggestion,
      );
    }
    descriptor = next;
    walked += typeof step === 'string' ? `.${step}` : `[${typeof step === 'number' ? step : '*'}]`;
  }
  return undefined;
}

/** An error shows its data's keys beside its own. */
function errorDescriptor(declared: ErrorDescriptors | undefined): ValueDescriptor {
  if (declared === undefined) return d.any;
  const data = d.union(...Object.values(declared));
  return d.union(d.record({ code: d.string, message: d.string, data }), data);
}

function filesDescriptor(...slots: (FileDescriptor | undefined)[]): ValueDescriptor {
  if (slots.every((slot) => slot?.maxCount === 0)) return d.void;
  return d.list(d.record({ name: d.string, contentType: d.string, size: d.integer }));
}

/** All that `[%$id…%]` can read of a node. */
export function nodeDescriptor(results: ResultDescriptors, hasChildren: boolean): ValueDescriptor {
  return d.record({
    SUCCESS: d.boolean,
    RESULT: results.success ?? d.any,
    // The error of a step inside a node becomes that node's too.
    ERROR: hasChildren ? d.any : errorDescriptor(results.errors),
    ERROR_CODE: d.string,
    ERROR_MESSAGE: d.string,
    SOFT_ERRORS: d.list(errorDescriptor(results.softErrors)),
    ALWAYS: results.always ?? d.any,
    CURRENT: results.current ?? d.any,
    FILES: filesDescriptor(results.files, results.currentFiles),
    ATTACHMENTS: filesDescriptor(results.attachments, results.currentAttachments),
  });
}
