import { parseArguments } from '@tools/core/cli';
import { serve } from '@tools/core/pool';
import { command } from './flags.ts';
import { Gatherer } from './gather/gatherer.ts';
import { defineListing, type Setup } from './listing.ts';
import { toSettings } from './settings.ts';

serve<Setup>((setup, context, pool) => {
  // Settings hold functions, which cannot be sent.
  const settings = toSettings(parseArguments(command, context.host.argv, context.env), context);
  defineListing(settings, setup, new Gatherer(settings, context, pool), context, pool);
});
