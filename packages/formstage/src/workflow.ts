export * from '@formstage/workflow';
