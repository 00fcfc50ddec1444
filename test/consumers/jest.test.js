import { expect, test } from '@jest/globals';
import { defineTests } from './user-tests.js';

defineTests({ test, expect });
