export * from '@formstage/placeholders';
