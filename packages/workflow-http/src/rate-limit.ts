const minuteMs = 60_000;
const maxAddresses = 100_000;

/** One household has a whole /64 of IPv6. */
function networkOf(address: string): string {
  if (!address.includes(':') || address.includes('.')) return address.replace(/^::ffff:/i, '');
  const [head = [], tail = []] = address.split('::').map((part) => part.split(':').filter(Boolean));
  return [...head, ...Array(Math.max(8 - head.length - tail.length, 0)).fill('0'), ...tail]
    .slice(0, 4)
    .join(':');
}

/** Counts a request. Gives the seconds to wait, or 0 if it may pass. */
export function createRateLimit(
  requestsPerMinute: number,
  now: () => number,
): (address: string) => number {
  let counts = new Map<string, number>();
  let windowEnd = 0;
  return (address) => {
    if (now() >= windowEnd) [counts, windowEnd] = [new Map(), now() + minuteMs];
    const network = networkOf(address);
    // Past that many addresses in a minute, new ones share a count, and memory stays bounded.
    const key = counts.has(network) || counts.size < maxAddresses ? network : '';
    const count = (counts.get(key) ?? 0) + 1;
    counts.set(key, count);
    return count > requestsPerMinute ? Math.ceil((windowEnd - now()) / 1000) : 0;
  };
}
