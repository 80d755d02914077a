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
  plan.formattingAction = name;
  const format = compilePrintf(name, values.at(-1) ?? '', { context: plan.context, owners: plan.owners, output });
  return (file) => output.write(format(file));
};

const listed: Print = ({ name, plan }, { output }) => {
  plan.formattingAction = name;
  plan.listing ??= listing(plan, plan.snapshot.start);
  const line = plan.listing;
  return (file) => output.write(line(file));
};

export const PRINT_ACTIONS: Primaries = {
  '-print': { help: 'print the path and a newline', compile: toStdout(path('\n')) },
  '-print0': { help: 'print the path and a NUL', compile: toStdout(path('\0')) },
  '-printf': {
    value: 'FORMAT',
    help: 'print FORMAT with its % directives expanded; no newline is added',
    compile: toStdout(formatted),
  },
  '-ls': { help: 'print details of the file in the format of ls -dils', compile: toStdout(listed) },
  '-fprint': {
    value: 'FILE',
    help: 'write the path and a newline to FILE, which is created or emptied even if nothing matches',
    compile: toFile(path('\n')),
  },
  '-fprint0': { value: 'FILE', help: 'write the path and a NUL to FILE', compile: toFile(path('\0')) },
  '-fprintf': {
    value: 'FILE FORMAT',
    help: 'write FORMAT to FILE, expanded as for -printf',
    compile: toFile(formatted),
  },
  '-fls': { value: 'FILE', help: 'write details of the file to FILE, in the format of -ls', compile: toFile(listed) },
};
