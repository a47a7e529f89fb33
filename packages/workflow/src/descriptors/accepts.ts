import { isJson, isPlainObject, own } from '../json.js';
import type { ValueDescriptor } from './value-descriptor.js';

/** Whether a value fits. A key whose value is undefined counts as absent, as it does in JSON. */
export function acceptsValue(descriptor: ValueDescriptor, value: unknown): boolean {
  switch (descriptor.kind) {
    case 'any':
      return isJson(value);
    case 'void':
      return false;
    case 'null':
      return value === null;
    case 'boolean':
      return typeof value === 'boolean';
    case 'integer':
      return Number.isInteger(value);
    case 'float':
      return Number.isFinite(value);
    case 'string':
    case 'large-string':
      return typeof value === 'string';
    case 'const':
      return value === descriptor.value;
    case 'list':
      return Array.isArray(value) && value.every((item) => acceptsValue(descriptor.items, item));
    case 'tuple':
      return (
        Array.isArray(value) &&
        value.length === descriptor.items.length &&
        descriptor.items.every((item, index) => acceptsValue(item, value[index]))
      );
    case 'union':
      return descriptor.options.some((option) => acceptsValue(option, value));
    case 'map':
      return (
        isPlainObject(value) &&
        Object.values(value).every(
          (item) => item === undefined || acceptsValue(descriptor.values, item),
        )
      );
    case 'record':
      return (
        isPlainObject(value) &&
        Object.keys(value).every(
          (key) => value[key] === undefined || Object.hasOwn(descriptor.fields, key),
        ) &&
        Object.entries(descriptor.fields).every(([key, field]) => {
          const item = own(value, key);
          return item === undefined ? descriptor.optional.includes(key) : acceptsValue(field, item);
        })
      );
  }
}
