import { testExamples } from '../harness/examples.ts';

testExamples('README.md');
