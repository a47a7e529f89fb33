export * from '@formstage/uploads/client';
