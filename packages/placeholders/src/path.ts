/** One step into a value: a key, a list index (negative counts from the end), or `[*]`. */
export type PlaceholderPathSegment = string | number | { readonly wildcard: true };

const step = /\.([^.[\]]+)|\[\s*(?:(-?\d+)|(\*)|'((?:[^'\\]|\\.)*)'|"((?:[^"\\]|\\.)*)")\s*\]/y;

/** Parses `.rows[0]['name'][*]`. Gives undefined if the text is not a path. */
export function parsePath(text: string): PlaceholderPathSegment[] | undefined {
  const path: PlaceholderPathSegment[] = [];
  for (step.lastIndex = 0; step.lastIndex < text.length; ) {
    const match = step.exec(text);
    if (match === null) return undefined;
    const [, key, index, star, singleQuoted, doubleQuoted] = match;
    if (key !== undefined) path.push(key.trim());
    else if (index !== undefined) path.push(Number(index));
    else if (star !== undefined) path.push({ wildcard: true });
    else path.push((singleQuoted ?? doubleQuoted ?? '').replace(/\\(.)/g, '$1'));
  }
  return path;
}

/** Own properties only, so that no path reaches `constructor` or a prototype. */
export function readOwn(holder: unknown, key: string | number): unknown {
  if (typeof holder !== 'object' || holder === null) return undefined;
  if (holder instanceof Map) return holder.get(key);
  if (Array.isArray(holder) && typeof key === 'number') return holder.at(key);
  return Object.hasOwn(holder, key) ? (holder as Record<string, unknown>)[key] : undefined;
}

/** Follows a path. From the first `[*]` on, the result is one flat list. */
export function readPath(root: unknown, path: readonly PlaceholderPathSegment[]): unknown {
  let found = [root];
  let isList = false;
  for (const segment of path) {
    if (typeof segment !== 'object') {
      found = found.map((value) => readOwn(value, segment));
      continue;
    }
    if (!isList && (typeof found[0] !== 'object' || found[0] === null)) return undefined;
    isList = true;
    found = found.flatMap((value) =>
      typeof value === 'object' && value !== null ? Object.values(value) : [],
    );
  }
  return isList ? found : found[0];
}
