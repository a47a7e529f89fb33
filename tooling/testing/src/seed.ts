import fc from 'fast-check';

// Property tests give the same result on every run; set SEED to explore other inputs.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 1) });
