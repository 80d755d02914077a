#!/usr/bin/env node
// Runs tool.js, from bytecode if this very Node built it: compiling would otherwise double what we add to its start.
const { readFileSync } = process.getBuiltinModule('node:fs');
const { Script } = process.getBuiltinModule('node:vm');

const filename = `${__dirname}/tool.js`;
const cache = `${__dirname}/${process.version}-${process.platform}-${process.arch}.bytecode`;
let cachedData;
try {
  cachedData = readFileSync(cache);
} catch {}
const script = new Script(readFileSync(filename, 'utf8'), { filename, cachedData });
module.exports = { script, cache };
script.runInThisContext()((name) => process.getBuiltinModule(name) ?? require(name), __dirname);
