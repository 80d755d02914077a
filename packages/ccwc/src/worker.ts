import { serve } from '@tools/core/pool';
import { defineJobs, type Setup } from './jobs.ts';

serve<Setup>(defineJobs);
