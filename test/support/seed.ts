import fc from 'fast-check';
import { runs } from './effort.ts';

fc.configureGlobal({ seed: 20_21, ...runs(100) });
