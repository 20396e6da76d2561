import { stripTypes } from './strip-types.js';

export default {
  process(source, fileName) {
    if (fileName.endsWith('.ts')) return { code: stripTypes(source, fileName) };
    // GitHub's workflow parser imports JSON as only bundlers may, which Jest warns of.
    return { code: source.replace(/(from "[^"]+\.json");/, '$1 with { type: "json" };') };
  },
};
