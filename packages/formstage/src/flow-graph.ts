export * from '@formstage/flow-graph';
