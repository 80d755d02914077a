import { serve } from '@tools/core/pool';
import { defineJobs } from './jobs.ts';
import type { Settings } from './settings.ts';

serve<Settings>(defineJobs);
