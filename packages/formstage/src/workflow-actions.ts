export * from '@formstage/workflow-actions';
