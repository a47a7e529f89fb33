import type { JsonValue } from '../json.js';
import type { ValueDescriptor } from './value-descriptor.js';

type JsonSchema = { readonly [keyword: string]: JsonValue };

/** A JSON Schema (draft 2020-12) that accepts the same values. */
export function descriptorToJsonSchema(descriptor: ValueDescriptor): JsonSchema {
  const { description } = descriptor;
  return { ...keywords(descriptor), ...(description !== undefined && { description }) };
}

function keywords(descriptor: ValueDescriptor): JsonSchema {
  switch (descriptor.kind) {
    case 'any':
      return {};
    case 'void':
      return { not: {} };
    case 'float':
      return { type: 'number' };
    case 'large-string':
      return { type: 'string' };
    case 'const':
      return { const: descriptor.value };
    case 'list':
      return { type: 'array', items: descriptorToJsonSchema(descriptor.items) };
    case 'map':
      return { type: 'object', additionalProperties: descriptorToJsonSchema(descriptor.values) };
    case 'tuple': {
      const { items } = descriptor;
      const prefix = items.length > 0 && { prefixItems: items.map(descriptorToJsonSchema) };
      return { type: 'array', ...prefix, minItems: items.length, maxItems: items.length };
    }
    case 'union':
      return { anyOf: descriptor.options.map(descriptorToJsonSchema) };
    case 'record': {
      const fields = Object.entries(descriptor.fields);
      return {
        type: 'object',
        properties: Object.fromEntries(
          fields.map(([key, field]) => [key, descriptorToJsonSchema(field)]),
        ),
        required: fields.map(([key]) => key).filter((key) => !descriptor.optional.includes(key)),
        additionalProperties: false,
      };
    }
    default:
      return { type: descriptor.kind };
  }
}
