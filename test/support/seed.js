import fc from 'fast-check';

fc.configureGlobal({ seed: Number(process.env.EVENLIGHT_SEED ?? 2026), endOnFailure: true });
