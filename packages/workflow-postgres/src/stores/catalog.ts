import type { TriggerCriterion, TriggerQuery, WorkflowCatalog } from '@formstage/workflow';
import { asKey, fromKey, type Session } from '../database.js';

type Found = Awaited<ReturnType<WorkflowCatalog['findTriggers']>>;
type Bind = (value: string) => string;

const maxRemembered = 1000;
const termOf = (key: string, value: string): string => JSON.stringify([key, value]);

function toCondition(criterion: TriggerCriterion, bind: Bind): string {
  if (criterion.kind === 'always') return 'true';
  if (criterion.kind === 'search-term')
    return `${bind(termOf(criterion.key, criterion.value))} = any(terms)`;
  const parts = criterion.criteria.map((inner) => toCondition(inner, bind));
  return `(${[criterion.kind === 'and', ...parts].join(` ${criterion.kind} `)})`;
}

function toQuery({
  clientId,
  projectId,
  revision,
  criteria,
}: TriggerQuery): [text: string, values: string[]] {
  const values: string[] = [];
  const bind: Bind = (value) => `$${values.push(value)}`;
  const scope = Object.entries({ client_id: clientId, project_id: projectId, revision }).flatMap(
    ([column, value]) => (value === undefined ? [] : `${column} = ${bind(asKey(value))}`),
  );
  const matches = [...criteria].map(
    ([type, criterion]) => `type = ${bind(asKey(type))} and ${toCondition(criterion, bind)}`,
  );
  const text = `
    select project_id, revision, task_index from formstage.triggers
    join (
      select distinct on (project_id) client_id, project_id, revision from formstage.revisions
      where ${scope.join(' and ')} order by project_id, published_at desc
    ) chosen using (client_id, project_id, revision)
    where ${['false', ...matches].join(' or ')} order by project_id, task_index`;
  return [text, values];
}

export function postgresCatalog({ sql, transaction }: Session): WorkflowCatalog {
  // A revision's triggers never change, and every run asks for them.
  const remembered = new Map<string, Found>();
  return {
    publish: ({ clientId, projectId, revision, source, triggers }) =>
      transaction(async (session) => {
        const key = [clientId, projectId, revision].map(asKey);
        await session.sql(
          `insert into formstage.revisions values ($1, $2, $3, $4, clock_timestamp())
           on conflict (client_id, project_id, revision) do update set published_at = excluded.published_at`,
          [...key, asKey(source)],
        );
        // The same file has other terms once a plug-in that it lacked is there.
        await session.sql(
          'delete from formstage.triggers where client_id = $1 and project_id = $2 and revision = $3',
          key,
        );
        for (const { taskIndex, type, searchTerms } of triggers) {
          const terms = Object.entries(searchTerms).flatMap(([name, values]) =>
            values.map((value) => termOf(name, value)),
          );
          await session.sql('insert into formstage.triggers values ($1, $2, $3, $4, $5, $6)', [
            ...key,
            taskIndex,
            asKey(type),
            terms,
          ]);
        }
        remembered.clear();
      }),
    async sourceOf({ clientId, projectId }, revision) {
      const [row] = await sql<{ source: string }>(
        'select source from formstage.revisions where client_id = $1 and project_id = $2 and revision = $3',
        [clientId, projectId, revision].map(asKey),
      );
      return row && fromKey(row.source);
    },
    async findTriggers(query) {
      const [text, values] = toQuery(query);
      const key = JSON.stringify([text, values]);
      const known = remembered.get(key);
      if (known) return known;
      const rows = await sql<{ project_id: string; revision: string; task_index: number }>(
        text,
        values,
      );
      const found = rows.map((row) => ({
        projectId: fromKey(row.project_id),
        revision: fromKey(row.revision),
        taskIndex: row.task_index,
      }));
      if (remembered.size >= maxRemembered) remembered.clear();
      if (query.revision !== undefined && query.projectId !== undefined && key.length < 10_000)
        remembered.set(key, found);
      return found;
    },
  };
}
