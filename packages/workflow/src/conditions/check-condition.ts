import { createPlaceholders, findPlaceholders } from '@formstage/placeholders';
import type { CheckContext } from '../definitions/element.js';
import { isNodeError } from '../errors.js';
import { type Condition, comparisonsOf, orderOperators } from './condition.js';
import { toQuantity } from './evaluate.js';
import { compilePattern } from './patterns.js';

const isFixed = (text: string | undefined): boolean => findPlaceholders(text ?? '').length === 0;

/** Reports the parts of a test that must fail, whatever is submitted. */
export async function checkCondition(
  condition: Condition,
  path: (string | number)[],
  context: CheckContext,
): Promise<void> {
  for (const [comparison, at] of comparisonsOf(condition, path)) {
    for (const side of ['left', 'right'] as const) {
      const text = comparison[side];
      if (!text?.trim()) continue;
      try {
        if (side === 'right' && comparison.op.endsWith('matches')) {
          await compilePattern(text, createPlaceholders({ form: () => 'x', system: () => 'x' }));
        } else if (isFixed(text) && orderOperators.some((op) => op === comparison.op)) {
          toQuantity(text, context.workflow);
        }
      } catch (error) {
        if (!isNodeError(error)) throw error;
        context.report({
          code: error.code,
          severity: 'error',
          message: error.message,
          setting: [...at, side],
        });
      }
    }
  }
}
