import { own } from '../json.js';
import { acceptsValue } from './accepts.js';
import { descriptors, type ValueDescriptor } from './value-descriptor.js';

type RecordDescriptor = Extract<ValueDescriptor, { kind: 'record' }>;

/** The descriptor of the values that both accept; `void` if there are none. */
export function intersectDescriptors(a: ValueDescriptor, b: ValueDescriptor): ValueDescriptor {
  const both = oneWay(a, b) ?? oneWay(b, a) ?? descriptors.void;
  const description = b.description ?? a.description;
  return description === undefined ? both : { ...both, description };
}

/** Each pair of kinds is handled in one order only. Undefined means "try the other". */
function oneWay(a: ValueDescriptor, b: ValueDescriptor): ValueDescriptor | undefined {
  switch (a.kind) {
    case 'any':
      return b;
    case 'union':
      return descriptors.union(...a.options.map((option) => intersectDescriptors(option, b)));
    case 'const':
      return acceptsValue(b, a.value) ? a : descriptors.void;
    case 'integer':
      return b.kind === 'integer' || b.kind === 'float' ? a : undefined;
    case 'string':
      return b.kind === 'string' || b.kind === 'large-string' ? a : undefined;
    case 'list':
      return b.kind === 'list'
        ? descriptors.list(intersectDescriptors(a.items, b.items))
        : undefined;
    case 'map':
      return b.kind === 'map'
        ? descriptors.map(intersectDescriptors(a.values, b.values))
        : undefined;
    case 'tuple': {
      if (b.kind === 'list') return tupleOf(a.items, () => b.items);
      if (b.kind !== 'tuple' || b.items.length !== a.items.length) return undefined;
      return tupleOf(a.items, (index) => b.items[index] ?? descriptors.void);
    }
    case 'record':
      if (b.kind === 'record') return intersectRecords(a, b);
      if (b.kind !== 'map') return undefined;
      return intersectRecords(a, {
        ...a,
        fields: Object.fromEntries(Object.keys(a.fields).map((key) => [key, b.values])),
      });
    default:
      return a.kind === b.kind ? a : undefined;
  }
}

function tupleOf(
  items: readonly ValueDescriptor[],
  other: (index: number) => ValueDescriptor,
): ValueDescriptor {
  const both = items.map((item, index) => intersectDescriptors(item, other(index)));
  return both.some(({ kind }) => kind === 'void') ? descriptors.void : descriptors.tuple(...both);
}

function intersectRecords(a: RecordDescriptor, b: RecordDescriptor): ValueDescriptor {
  const fields: [string, ValueDescriptor][] = [];
  const optional: string[] = [];
  for (const key of new Set([...Object.keys(a.fields), ...Object.keys(b.fields)])) {
    const isRequired = [a, b].some(
      (side) => Object.hasOwn(side.fields, key) && !side.optional.includes(key),
    );
    const field = intersectDescriptors(
      own(a.fields, key) ?? descriptors.void,
      own(b.fields, key) ?? descriptors.void,
    );
    if (field.kind === 'void') {
      if (isRequired) return descriptors.void;
      continue;
    }
    fields.push([key, field]);
    if (!isRequired) optional.push(key);
  }
  return descriptors.record(Object.fromEntries(fields), { optional });
}
