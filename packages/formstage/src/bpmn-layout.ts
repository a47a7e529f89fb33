export * from '@formstage/bpmn-layout';
