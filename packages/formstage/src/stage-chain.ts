export * from '@formstage/stage-chain';
