/** The values that a node may give. It is plain data, and describes JSON only. */
export type ValueDescriptor = { readonly description?: string } & (
  | {
      readonly kind:
        | 'any'
        | 'void'
        | 'null'
        | 'boolean'
        | 'integer'
        | 'float'
        | 'string'
        | 'large-string';
    }
  | { readonly kind: 'const'; readonly value: string | number | boolean }
  | { readonly kind: 'list'; readonly items: ValueDescriptor }
  | { readonly kind: 'map'; readonly values: ValueDescriptor }
  | { readonly kind: 'tuple'; readonly items: readonly ValueDescriptor[] }
  | { readonly kind: 'union'; readonly options: readonly ValueDescriptor[] }
  | {
      readonly kind: 'record';
      readonly fields: Readonly<Record<string, ValueDescriptor>>;
      readonly optional: readonly string[];
    }
);

/** Makes value descriptors. */
export const descriptors = {
  /** Any JSON value. */
  any: { kind: 'any' } as ValueDescriptor,
  /** No value at all. */
  void: { kind: 'void' } as ValueDescriptor,
  null: { kind: 'null' } as ValueDescriptor,
  boolean: { kind: 'boolean' } as ValueDescriptor,
  integer: { kind: 'integer' } as ValueDescriptor,
  /** Any finite number. */
  float: { kind: 'float' } as ValueDescriptor,
  string: { kind: 'string' } as ValueDescriptor,
  /** Text that an editor should not show in full, such as a file's content. */
  largeString: { kind: 'large-string' } as ValueDescriptor,
  const: (value: string | number | boolean): ValueDescriptor => ({ kind: 'const', value }),
  list: (items: ValueDescriptor): ValueDescriptor => ({ kind: 'list', items }),
  /** An object with any keys. */
  map: (values: ValueDescriptor): ValueDescriptor => ({ kind: 'map', values }),
  tuple: (...items: ValueDescriptor[]): ValueDescriptor => ({ kind: 'tuple', items }),
  /** An object with these keys and no others. */
  record: (
    fields: Record<string, ValueDescriptor>,
    { optional = [] }: { optional?: readonly string[] } = {},
  ): ValueDescriptor => ({ kind: 'record', fields, optional }),
  union(...options: ValueDescriptor[]): ValueDescriptor {
    const flat = options
      .flatMap((option) => (option.kind === 'union' ? option.options : [option]))
      .filter(({ kind }) => kind !== 'void');
    return flat.length > 1 ? { kind: 'union', options: flat } : (flat[0] ?? { kind: 'void' });
  },
};

/** The simplest value that a descriptor accepts; undefined for `void`. */
export function defaultValueOf(descriptor: ValueDescriptor): unknown {
  switch (descriptor.kind) {
    case 'void':
      return undefined;
    case 'any':
    case 'null':
      return null;
    case 'boolean':
      return false;
    case 'integer':
    case 'float':
      return 0;
    case 'string':
    case 'large-string':
      return '';
    case 'const':
      return descriptor.value;
    case 'list':
      return [];
    case 'map':
      return {};
    case 'tuple':
      return descriptor.items.map(defaultValueOf);
    case 'union':
      return defaultValueOf(descriptor.options[0] ?? descriptors.void);
    case 'record':
      return Object.fromEntries(
        Object.entries(descriptor.fields)
          .filter(([key]) => !descriptor.optional.includes(key))
          .map(([key, field]) => [key, defaultValueOf(field)]),
      );
  }
}

/** A descriptor in short, such as `{ id: integer, tags?: list<string> }`. */
export function describeValue(descriptor: ValueDescriptor): string {
  switch (descriptor.kind) {
    case 'const':
      return JSON.stringify(descriptor.value);
    case 'list':
      return `list<${describeValue(descriptor.items)}>`;
    case 'map':
      return `map<${describeValue(descriptor.values)}>`;
    case 'tuple':
      return `[${descriptor.items.map(describeValue).join(', ')}]`;
    case 'union':
      return descriptor.options.map(describeValue).join(' | ');
    case 'record': {
      const fields = Object.entries(descriptor.fields).map(
        ([key, field]) =>
          `${key}${descriptor.optional.includes(key) ? '?' : ''}: ${describeValue(field)}`,
      );
      return fields.length === 0 ? '{}' : `{ ${fields.join(', ')} }`;
    }
    default:
      return descriptor.kind;
  }
}
