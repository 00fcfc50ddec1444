import { expect, test } from 'vitest';
import { defineTests } from './user-tests.js';

defineTests({ test, expect });
