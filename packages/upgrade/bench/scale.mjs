import { createMemoryAccountStore } from '@formstage/accounts';
import { interleave, report } from '@formstage/bench';
import { applyPlan, planUpgrade } from '../dist/index.js';

/** A fifth share an address, a tenth have none, and a tenth are called admin. */
function snapshotOf(count) {
  const clients = Array.from({ length: 50 }, (_, index) => ({
    name: `Client ${index}`,
    users: [],
    ldap: { url: 'ldaps://ldap.example.org', baseDn: `ou=${index % 5},dc=example,dc=org` },
    ldapGroups: [{ name: 'Staff', filter: `(ou=${index})` }],
  }));
  for (let index = 0; index < count; index++)
    clients[index % clients.length].users.push({
      username: index % 10 === 5 ? 'admin' : `user${index}`,
      email: index % 10 === 9 ? null : `User${index % 10 === 1 ? index - 1 : index}@example.org`,
      active: index % 37 !== 0,
      language: index % 3 ? 'de' : 'en',
      passwordHash: String(index).padStart(60, 'x'),
    });
  // As read from a file.
  return JSON.parse(JSON.stringify({ clients }));
}

const large = snapshotOf(100_000);
const smalls = Array.from({ length: 10 }, () => snapshotOf(10_000));

async function measure(title, work) {
  const times = await interleave({
    large: () => work(large),
    async small() {
      for (const snapshot of smalls) await work(snapshot);
    },
  });
  const smallMs = times.small / smalls.length;
  const ratio = times.large / smallMs;
  return {
    measure: `${title}, 100,000 users against 10,000`,
    result: `${ratio.toFixed(1)} × (${Math.round(times.large)} ms, ${Math.round(smallMs)} ms)`,
    target: 'at most 15 ×',
    met: ratio <= 15,
  };
}

report({
  title: 'upgrade',
  method:
    'Users in 50 clients: a fifth share an address, a tenth have none, and a tenth have one name. Planning\n' +
    'includes validation and the check. The small figure is the mean of ten snapshots in a round, so that\n' +
    'both sizes pay for their garbage. Medians of seven rounds.',
  rows: [
    await measure('Plan', planUpgrade),
    await measure('Plan and apply in memory', (snapshot) =>
      applyPlan(planUpgrade(snapshot), createMemoryAccountStore()),
    ),
  ],
});
