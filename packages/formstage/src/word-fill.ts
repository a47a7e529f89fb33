export * from '@formstage/word-fill';
