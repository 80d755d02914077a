/** Makes `npm ci` the whole set-up. */
import { execa } from 'execa';

// `npx TOOL` in this checkout installs the root package as a link, which runs this script again.
if (process.env.npm_command !== 'exec') {
  const run = execa({ stdio: ['ignore', 2, 2] });
  await run`npm run build`;
  // npm links bins before it runs this script, and passes over those that are not built yet.
  await run`npm rebuild --workspaces --ignore-scripts --no-global`;
}
