/** The entries used when no fortune files are installed. They were written for this tool. */
export const BUILT_IN_ENTRIES: readonly string[] = [
  'The bug is in the part you did not think worth reading.',
  'A temporary file will outlive the project that made it.',
  'Today is a good day to read the error message to its end.',
  'You will soon meet a file name with a newline in it.',
  'Measure first. The slow part is elsewhere.',
  'A backup is a rumour until you have restored it.',
  'What you delete today, nobody has to debug tomorrow.',
  'Somewhere a clock is going back an hour, and a test is about to notice.',
  'The second time you type it, write it down.\nThe third time, make it a script.',
  'A short pipeline brings long happiness.',
  'The comment and the code disagree. Be kind to both, and trust neither.',
  'An empty input is also an input.',
  'Your patience will be rewarded with a more interesting error.',
  'Name it for what it does, and it may keep doing only that.',
  'The answer will come to you on a walk, far from any keyboard.',
  'It works on your machine. Cherish your machine.',
];
