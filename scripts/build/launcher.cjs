#!/usr/bin/env node
// Runs tool.js, from bytecode if this very Node built it: compiling would otherwise be a third of what we add to start-up.
const { existsSync, readFileSync } = process.getBuiltinModule('node:fs');
const { Script } = process.getBuiltinModule('node:vm');

const filename = `${__dirname}/tool.js`;
const cache = `${__dirname}/${process.version}-${process.platform}-${process.arch}.bytecode`;
const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
const script = new Script(readFileSync(filename, 'latin1'), { filename, cachedData });
module.exports = { script, cache };
script.runInThisContext()((name) => process.getBuiltinModule(name) ?? require(name), __dirname);
