export * from '@formstage/workflow-http';
