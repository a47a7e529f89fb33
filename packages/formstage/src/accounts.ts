export * from '@formstage/accounts';
