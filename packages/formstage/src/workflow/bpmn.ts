export * from '@formstage/workflow/bpmn';
