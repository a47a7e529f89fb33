export * from '@formstage/workflow-postgres';
