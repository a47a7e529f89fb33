import { own } from '../json.js';
import { intersectDescriptors } from './intersect.js';
import { descriptors, type ValueDescriptor } from './value-descriptor.js';

/** The files or attachments that a node may give. `{}` allows all. */
export interface FileDescriptor {
  /** In lower case, without the dot. Default: any. */
  readonly extensions?: readonly string[];
  /** Default: any number. */
  readonly maxCount?: number;
}

/** The data of each error, by its code. */
export type ErrorDescriptors = Readonly<Record<string, ValueDescriptor>>;

/** What a node may give. A slot that is left out allows anything. */
export interface ResultDescriptors {
  /** `RESULT`, after success. */
  readonly success?: ValueDescriptor;
  /** `ERROR`, after failure. `GENERAL` and `HANDLER_NOT_FOUND` need no entry. */
  readonly errors?: ErrorDescriptors;
  /** `SOFT_ERRORS`: trouble that does not fail the node. */
  readonly softErrors?: ErrorDescriptors;
  /** `ALWAYS`, after success or failure. */
  readonly always?: ValueDescriptor;
  /** `CURRENT`, while the node runs. */
  readonly current?: ValueDescriptor;
  readonly files?: FileDescriptor;
  readonly currentFiles?: FileDescriptor;
  readonly attachments?: FileDescriptor;
  readonly currentAttachments?: FileDescriptor;
}

/** A node that gives nothing. Spread it, and set the slots that yours does fill. */
export const noResults = {
  success: descriptors.void,
  softErrors: {},
  always: descriptors.void,
  current: descriptors.void,
  files: { maxCount: 0 },
  currentFiles: { maxCount: 0 },
  attachments: { maxCount: 0 },
  currentAttachments: { maxCount: 0 },
} satisfies ResultDescriptors;

/** What both allow, slot by slot. */
export function intersectResults(
  general: ResultDescriptors = {},
  refined: ResultDescriptors = {},
): ResultDescriptors {
  const both = <Slot>(
    pick: (results: ResultDescriptors) => Slot | undefined,
    intersect: (a: Slot, b: Slot) => Slot,
  ): Slot | undefined => {
    const [a, b] = [pick(general), pick(refined)];
    return a && b ? intersect(a, b) : (a ?? b);
  };
  return {
    success: both(({ success }) => success, intersectDescriptors),
    errors: both(({ errors }) => errors, intersectErrors),
    softErrors: both(({ softErrors }) => softErrors, intersectErrors),
    always: both(({ always }) => always, intersectDescriptors),
    current: both(({ current }) => current, intersectDescriptors),
    files: both(({ files }) => files, intersectFiles),
    currentFiles: both(({ currentFiles }) => currentFiles, intersectFiles),
    attachments: both(({ attachments }) => attachments, intersectFiles),
    currentAttachments: both(({ currentAttachments }) => currentAttachments, intersectFiles),
  };
}

function intersectErrors(a: ErrorDescriptors, b: ErrorDescriptors): ErrorDescriptors {
  return Object.fromEntries(
    Object.entries(a).flatMap(([code, data]) => {
      const other = own(b, code);
      return other ? [[code, intersectDescriptors(data, other)]] : [];
    }),
  );
}

function intersectFiles(a: FileDescriptor, b: FileDescriptor): FileDescriptor {
  const extensions =
    a.extensions?.filter((extension) => b.extensions?.includes(extension) ?? true) ?? b.extensions;
  const maxCount =
    extensions?.length === 0 ? 0 : Math.min(a.maxCount ?? Infinity, b.maxCount ?? Infinity);
  return { ...(extensions && { extensions }), ...(maxCount < Infinity && { maxCount }) };
}
