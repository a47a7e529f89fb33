export * from '@formstage/uploads';
