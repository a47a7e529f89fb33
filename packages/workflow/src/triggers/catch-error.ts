import { z } from 'zod';
import { triggerCriteria } from '../backend/criteria.js';
import { defineTrigger } from '../definitions/trigger.js';
import { descriptors as d } from '../descriptors/value-descriptor.js';
import { asList } from '../json.js';
import { didYouMean } from '../source/suggest.js';
import { filterCriterion, filterLabel, filterTerms, oneOrMany } from './match.js';

export const catchErrorTrigger = defineTrigger({
  type: 'catch-error',
  description: 'A task failed, and no try caught the error. Every filter that is given must match.',
  names: { en: 'Error', de: 'Fehler' },
  schema: z.object({
    code: oneOrMany.optional(),
    node: oneOrMany.optional().describe('The id or name of the node that failed.'),
    nodeType: oneOrMany.optional(),
  }),
  results: {
    data: d.record(
      {
        code: d.string,
        message: d.string,
        data: d.any,
        taskId: d.string,
        nodeId: d.string,
        nodeName: d.string,
        nodeType: d.string,
      },
      { optional: ['data', 'nodeId', 'nodeName'] },
    ),
  },
  // BPMN has error start events only inside the process that failed.
  diagram: ({ code, node, nodeType }) => ({
    type: 'conditional',
    name: filterLabel('A task failed', code, node, nodeType),
  }),
  check({ node, nodeType }, { workflow, report }) {
    const nodes = workflow.tasks.flatMap((task) => [...task.nodes.values()]);
    const filters = [
      [
        'node',
        node,
        'UNKNOWN_NODE',
        'No step has the id or name',
        nodes.flatMap(({ id, name }) => [id ?? [], name ?? []].flat()),
      ],
      [
        'nodeType',
        nodeType,
        'UNKNOWN_NODE_TYPE',
        'There is no node type',
        [...workflow.nodeTypes.keys()],
      ],
    ] as const;
    for (const [key, wanted, code, text, known] of filters) {
      for (const [index, name] of asList(wanted).entries()) {
        if (!known.includes(name))
          report({
            code,
            severity: 'error',
            message: `${text} "${name}".`,
            setting: [key, index],
            suggestion: didYouMean(name, known),
          });
      }
    }
  },
  searchTerms: ({ code, node, nodeType }) => ({
    ...filterTerms('code', code),
    ...filterTerms('node', node),
    ...filterTerms('nodeType', nodeType),
  }),
  getFilterCriteriaForEvent: ({ type, data }) =>
    type === 'error'
      ? triggerCriteria.and(
          filterCriterion('code', data?.code),
          filterCriterion('node', data?.nodeId, data?.nodeName),
          filterCriterion('nodeType', data?.nodeType),
        )
      : null,
});
