import type { PlaceholderPathSegment } from '@formstage/placeholders';
import { own } from '../json.js';
import { descriptors, type ValueDescriptor } from './value-descriptor.js';

/** What one step of a placeholder's path can find; `void` if nothing. */
export function stepInto(
  descriptor: ValueDescriptor,
  step: PlaceholderPathSegment,
): ValueDescriptor {
  const isWildcard = typeof step === 'object';
  switch (descriptor.kind) {
    case 'any':
    case 'map':
      return descriptor.kind === 'map' ? descriptor.values : descriptor;
    case 'union':
      return descriptors.union(...descriptor.options.map((option) => stepInto(option, step)));
    case 'record':
      if (isWildcard) return descriptors.union(...Object.values(descriptor.fields));
      return own(descriptor.fields, String(step)) ?? descriptors.void;
    case 'list':
      if (step === 'length') return descriptors.integer;
      return isWildcard || Number.isInteger(Number(step)) ? descriptor.items : descriptors.void;
    case 'tuple':
      if (step === 'length') return descriptors.integer;
      if (isWildcard) return descriptors.union(...descriptor.items);
      return (
        (Number.isInteger(Number(step)) && descriptor.items.at(Number(step))) || descriptors.void
      );
    default:
      return descriptors.void;
  }
}

/** The keys that a value is known to have, for suggestions. */
export function keysOf(descriptor: ValueDescriptor): string[] {
  if (descriptor.kind === 'union') return [...new Set(descriptor.options.flatMap(keysOf))];
  return descriptor.kind === 'record' ? Object.keys(descriptor.fields) : [];
}
