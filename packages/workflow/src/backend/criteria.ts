/** Which triggers an event may concern, as data that a store can turn into a query. */
export type TriggerCriterion =
  | { readonly kind: 'always' }
  | { readonly kind: 'and' | 'or'; readonly criteria: readonly TriggerCriterion[] }
  | { readonly kind: 'search-term'; readonly key: string; readonly value: string };

/** What a trigger can be found by. A key may have several values. */
export type SearchTerms = Readonly<Record<string, readonly string[]>>;

/** Makes trigger criteria. An empty `and` matches all, and an empty `or` nothing. */
export const triggerCriteria = {
  always: { kind: 'always' } as TriggerCriterion,
  and: (...criteria: TriggerCriterion[]): TriggerCriterion => ({ kind: 'and', criteria }),
  or: (...criteria: TriggerCriterion[]): TriggerCriterion => ({ kind: 'or', criteria }),
  searchTerm: (key: string, value: string): TriggerCriterion => ({
    kind: 'search-term',
    key,
    value,
  }),
};

export function matchesCriterion(criterion: TriggerCriterion, terms: SearchTerms): boolean {
  switch (criterion.kind) {
    case 'always':
      return true;
    case 'and':
      return criterion.criteria.every((inner) => matchesCriterion(inner, terms));
    case 'or':
      return criterion.criteria.some((inner) => matchesCriterion(inner, terms));
    case 'search-term':
      return (
        Object.hasOwn(terms, criterion.key) &&
        (terms[criterion.key] ?? []).includes(criterion.value)
      );
  }
}
