export * from '@formstage/bpmn-layout/svg';
