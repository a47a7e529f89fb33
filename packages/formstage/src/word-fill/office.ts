export * from '@formstage/word-fill/office';
