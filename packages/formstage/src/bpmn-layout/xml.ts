export * from '@formstage/bpmn-layout/xml';
