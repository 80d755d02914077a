import { serve } from '@tools/core/pool';
import { defineListing } from './listing.ts';
import type { Settings } from './settings.ts';

serve<Settings>(defineListing);
