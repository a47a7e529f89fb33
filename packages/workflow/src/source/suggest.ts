import { distance } from 'fastest-levenshtein';

// Beyond this, comparing every name with every other would make a check quadratic.
const maxCandidates = 2000;

/** "Did you mean…?", if one of the candidates is close enough to be a slip. */
export function didYouMean(name: string, candidates: Iterable<string>): string | undefined {
  const typed = name.toLowerCase();
  let best: string | undefined;
  let bestDistance = Math.max(2, Math.floor(name.length / 3)) + 1;
  let compared = 0;
  for (const candidate of candidates) {
    if (++compared > maxCandidates) break;
    if (Math.abs(candidate.length - name.length) >= bestDistance) continue;
    const edits = distance(typed, candidate.toLowerCase());
    if (edits < bestDistance && edits < name.length) [best, bestDistance] = [candidate, edits];
  }
  return best === undefined ? undefined : `Did you mean "${best}"?`;
}

/** A near miss, or else the choices if they are few. */
export function suggestFrom(name: string, candidates: readonly string[]): string | undefined {
  const isShortList = candidates.length > 0 && candidates.length <= 16;
  return (
    didYouMean(name, candidates) ??
    (isShortList ? `Use one of: ${candidates.join(', ')}.` : undefined)
  );
}
