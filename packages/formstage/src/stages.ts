export * from '@formstage/stages';
