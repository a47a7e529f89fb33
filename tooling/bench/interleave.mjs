/**
 * Times contenders in turns, so that a change in the machine's load hits them all alike.
 *
 * @param {Record<string, () => unknown>} contenders One round of work each; may be async.
 * @param {{ rounds?: number, warmUpRounds?: number }} [options]
 * @returns {Promise<Record<string, number>>} Each contender's median round, in milliseconds.
 */
export async function interleave(contenders, { rounds = 7, warmUpRounds = 1 } = {}) {
  const names = Object.keys(contenders);
  const samples = new Map(names.map((name) => [name, []]));
  for (let round = 0; round < warmUpRounds + rounds; round++) {
    for (let turn = 0; turn < names.length; turn++) {
      // The order rotates and turns round, so that nobody always inherits the same neighbour's garbage.
      const name =
        names[((round >> 1) + (round % 2 ? names.length - 1 - turn : turn)) % names.length];
      const start = performance.now();
      await contenders[name]();
      if (round >= warmUpRounds) samples.get(name).push(performance.now() - start);
    }
  }
  return Object.fromEntries(names.map((name) => [name, median(samples.get(name))]));
}

function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}
