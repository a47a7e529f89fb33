export * from '@formstage/upgrade';
