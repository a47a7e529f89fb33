import type { BpmnBlock, BpmnProcess, BpmnTaskType } from '../src/index.js';

export const DIRECTIONS = ['east', 'south', 'west', 'north'] as const;

const task = (name: string, type: BpmnTaskType = 'service'): BpmnBlock => ({
  kind: 'task',
  name,
  type,
});

const membership: BpmnProcess = {
  name: 'Club membership',
  start: { name: 'Form sent', type: 'message' },
  steps: [
    {
      kind: 'task',
      name: 'Fill the letter',
      type: 'script',
      reads: [{ name: 'letter.docx' }],
      writes: [{ name: 'Welcome letter' }],
    },
    {
      kind: 'choice',
      name: 'Age ≥ 18?',
      yes: [task('Approve')],
      no: [task('Ask a parent', 'user')],
    },
    {
      kind: 'try',
      name: 'Deliver',
      steps: [task('Send the letter', 'send')],
      catch: [task('Print the letter', 'manual')],
    },
  ],
};

const reminder: BpmnProcess = {
  name: 'Reminder',
  start: { name: 'After 7 days', type: 'timer' },
  steps: [
    {
      kind: 'loop',
      name: 'Paid?',
      test: 'after',
      repeatOn: 'no',
      steps: [
        task('Send a reminder', 'send'),
        { kind: 'event', name: 'One week', type: 'timer' },
        { kind: 'choice', name: 'Third reminder?', yes: [{ kind: 'break' }] },
        { kind: 'choice', name: 'Promised to pay?', yes: [{ kind: 'continue' }] },
        task('Add a fee', 'business-rule'),
      ],
    },
  ],
};

/** Processes as people would write them. Between them they use every block and symbol. */
export const examples: Record<string, BpmnProcess | BpmnProcess[]> = {
  membership,
  pools: [membership, reminder],
  branches: {
    start: { name: 'Order placed', type: 'signal' },
    steps: [
      { kind: 'choice', name: 'In stock?', no: [{ kind: 'throw', code: 'SOLD_OUT' }] },
      {
        kind: 'multi-choice',
        name: 'Extras',
        cases: [
          { name: 'is a gift', steps: [task('Wrap it', 'manual'), task('Write a card', 'user')] },
          { name: 'costs over 500 €', steps: [task('Insure the parcel')] },
        ],
      },
      {
        kind: 'parallel',
        branches: [
          [
            {
              kind: 'task',
              name: 'Book',
              writes: [{ name: 'Ledger', type: 'store' }, { name: 'Invoice' }],
            },
          ],
          [
            task('Await pickup', 'receive'),
            { kind: 'choice', name: 'Lost?', yes: [{ kind: 'end' }] },
          ],
        ],
      },
    ],
  },
  loops: {
    start: { name: 'Inbox not empty', type: 'conditional' },
    steps: [
      {
        kind: 'loop',
        id: 'files',
        name: 'More files?',
        steps: [
          { kind: 'choice', name: 'Empty?', yes: [{ kind: 'continue' }] },
          {
            kind: 'choice',
            name: 'Quota used up?',
            yes: [task('Warn the owner', 'send'), { kind: 'break' }],
          },
          {
            kind: 'loop',
            name: 'More rows?',
            steps: [
              { kind: 'choice', name: 'Damaged?', yes: [{ kind: 'continue', target: 'files' }] },
              task('Import the row'),
            ],
          },
        ],
      },
    ],
  },
  finally: {
    steps: [
      {
        kind: 'loop',
        name: 'More servers?',
        steps: [
          {
            kind: 'try',
            steps: [task('Upload'), { kind: 'choice', name: 'Stored?', yes: [{ kind: 'break' }] }],
            finally: [task('Disconnect')],
          },
        ],
      },
    ],
  },
  'catch and finally': {
    steps: [
      {
        kind: 'try',
        steps: [task('申請書を確認して担当者に送付する')],
        catch: [task('Mitgliedschaftsantrag zurückstellen'), { kind: 'end', name: 'Put off' }],
        finally: [task('Unlock the record')],
      },
    ],
  },
};
