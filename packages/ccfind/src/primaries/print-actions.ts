import type { ByteString } from '@tools/core/bytes';
import type { Candidate } from '../gather/candidate.ts';
import { compilePrintf } from '../print/format.ts';
import { listing } from '../print/listing.ts';
import type { Destination } from '../print/outputs.ts';
import { action, type Compiler, type Primaries, type PrimaryCall } from './primary.ts';

type Print = (call: PrimaryCall, destination: Destination) => (file: Candidate) => void;

function toStdout(print: Print): Compiler {
  return action((call) => print(call, call.plan.outputs.standard));
}

function toFile(print: Print): Compiler {
  return action((call) => print(call, call.plan.outputs.open(call.value)));
}

function path(ending: ByteString): Print {
  return (_, { printer }) =>
    (file) =>
      printer.file(file, ending);
}

const formatted: Print = ({ name, values, plan }, { output }) => {
  plan.formatter = name;
  const format = compilePrintf(name, values.at(-1) ?? '', { context: plan.context, owners: plan.owners, output });
  return (file) => output.write(format(file));
};

const listed: Print = ({ name, plan }, { output }) => {
  plan.formatter = name;
  plan.listing ??= listing(plan, plan.snapshot.start);
  const line = plan.listing;
  return (file) => output.write(line(file));
};

export const PRINT_ACTIONS: Primaries = {
  '-print': { help: 'print the path and a newline', compile: toStdout(path('\n')) },
  '-print0': { help: 'print the path and a NUL', compile: toStdout(path('\0')) },
  '-printf': {
    value: 'FORMAT',
    help: 'print FORMAT, with the directives below and no newline added',
    compile: toStdout(formatted),
  },
  '-ls': { help: 'print a line like that of ls -dils', compile: toStdout(listed) },
  '-fprint': {
    value: 'FILE',
    help: 'like -print, but to FILE, which is created or emptied even if nothing matches',
    compile: toFile(path('\n')),
  },
  '-fprint0': { value: 'FILE', help: 'like -print0, but to FILE', compile: toFile(path('\0')) },
  '-fprintf': { value: 'FILE FORMAT', help: 'like -printf, but to FILE', compile: toFile(formatted) },
  '-fls': { value: 'FILE', help: 'like -ls, but to FILE', compile: toFile(listed) },
};
