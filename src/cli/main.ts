#!/usr/bin/env node
import { superviseSelf } from './process-one.js';

if (process.pid === 1) superviseSelf();
else await import('./program.js');
