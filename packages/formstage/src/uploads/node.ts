export * from '@formstage/uploads/node';
