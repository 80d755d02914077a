import type { Manual } from '@tools/core/cli';

export const manual: Manual = {
  description: [
    'Prints the last 10 lines of each FILE, or the amount given by -n or -c. If there is more than one FILE, each gets a header with its name. A large file is read from its end. When reading a pipe, cctail uses only about enough memory to hold the lines or bytes that it will print.',
    'With -f or -F, cctail checks the files for new data at regular intervals, which also works on network and container file systems. It exits when the program that reads its output closes the pipe, or when no file is left to follow.',
  ],
  seeAlso: ['cchead', 'ccgrep', 'tail'],
};
