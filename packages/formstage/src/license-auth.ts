export * from '@formstage/license-auth';
