export * from '@formstage/word-fill-parser';
