// Module hooks that let Node import src/ as it is, for the fuzz run.
import fs from 'node:fs';
import { stripTypes } from './strip-types.js';

export function resolve(specifier, context, next) {
  const typed =
    /^\..*\.js$/.test(specifier) && new URL(specifier.replace(/js$/, 'ts'), context.parentURL);
  return typed && fs.existsSync(typed) && !typed.href.includes('/node_modules/')
    ? { url: typed.href, shortCircuit: true }
    : next(specifier, context);
}

export function load(url, context, next) {
  if (!url.endsWith('.ts')) return next(url, context);
  const source = stripTypes(fs.readFileSync(new URL(url), 'utf8'), url);
  return { format: 'module', source, shortCircuit: true };
}
