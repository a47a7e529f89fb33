import { z } from 'zod';

export const textOperators = [
  'empty',
  'equal',
  'contains',
  'starts-with',
  'ends-with',
  'matches',
] as const;
export const orderOperators = ['greater', 'greater-or-equal', 'less', 'less-or-equal'] as const;

type TextOperator = (typeof textOperators)[number];

/** How a test compares its two sides. */
export type ConditionOperator =
  TextOperator | `not-${TextOperator}` | (typeof orderOperators)[number];

/** A test of one value. Only `empty` and `not-empty` need no `right`. */
export interface Comparison {
  left?: string | undefined;
  op: ConditionOperator;
  right?: string | undefined;
}

/** The `test` of an `if`, a case or a loop. */
export type Condition =
  Comparison | { all: Condition[] } | { any: Condition[] } | { not: Condition };

const operators = [...textOperators.flatMap((op) => [op, `not-${op}` as const]), ...orderOperators];

function conditionWith(
  left: z.ZodType<string | undefined, string | undefined>,
  id: string,
): z.ZodType<Condition, Condition> {
  const comparison = z
    .strictObject({ left, op: z.enum(operators), right: z.string().optional() })
    .refine(({ op, right }) => op.endsWith('empty') || right !== undefined, {
      path: ['right'],
      error: 'This test needs a "right" to compare with.',
    });
  const inner: z.ZodType<Condition, Condition> = z.lazy(() => condition);
  const condition = z
    .union([
      comparison,
      z.strictObject({ all: z.array(inner) }),
      z.strictObject({ any: z.array(inner) }),
      z.strictObject({ not: inner }),
    ])
    .meta({ title: id });
  return condition;
}

/** The schema of a test, for a node type's settings. */
export const conditionSchema = /* @__PURE__ */ conditionWith(z.string(), 'Test');

/** A case's test, whose `left` defaults to the switch's value. */
export const caseConditionSchema = /* @__PURE__ */ conditionWith(
  z.string().optional(),
  'Test of a case',
);

/** Every comparison in a test, with the path that leads to it. */
export function comparisonsOf(
  condition: Condition,
  path: (string | number)[],
): [Comparison, (string | number)[]][] {
  if ('not' in condition) return comparisonsOf(condition.not, [...path, 'not']);
  if ('op' in condition) return [[condition, path]];
  const [key, parts] = 'all' in condition ? ['all', condition.all] : ['any', condition.any];
  return parts.flatMap((part, index) => comparisonsOf(part, [...path, key, index]));
}
