import { z } from 'zod';
import { type SearchTerms, type TriggerCriterion, triggerCriteria } from '../backend/criteria.js';
import { asList } from '../json.js';

/** One text, or a list of which any may match. */
export const oneOrMany = z.union([z.string(), z.array(z.string())]);

/** The terms of a filter that matches everything when it is left out. */
export function filterTerms(
  key: string,
  values: string | readonly string[] | undefined,
): SearchTerms {
  const list = asList(values);
  return list.length === 0 ? { [`${key}:any`]: [''] } : { [key]: list };
}

export function filterCriterion(key: string, ...values: unknown[]): TriggerCriterion {
  const { or, searchTerm } = triggerCriteria;
  return or(
    searchTerm(`${key}:any`, ''),
    ...values.filter((value) => typeof value === 'string').map((value) => searchTerm(key, value)),
  );
}

/** Such as `Form sent: save or send`. */
export function filterLabel(
  title: string,
  ...filters: (string | readonly string[] | undefined)[]
): string {
  const given = filters.map((values) => asList(values).join(' or ')).filter(Boolean);
  return given.length === 0 ? title : `${title}: ${given.join(', ')}`;
}
