// Strips the types for Jest. `npm run lint` checks them.
import { createRequire } from 'node:module';

const COMPILER_OPTIONS = {
  target: 'ES2023',
  module: 'ESNext',
  useDefineForClassFields: false,
  inlineSourceMap: true,
};

export default {
  process(source, fileName) {
    // GitHub's workflow parser imports JSON as only bundlers may, which Jest warns of.
    if (!fileName.endsWith('.ts'))
      return { code: source.replace(/(from "[^"]+\.json");/, '$1 with { type: "json" };') };
    // The compiler takes long to load, and Jest asks only for the files that changed.
    const { transpileModule } = createRequire(import.meta.url)('typescript');
    return {
      code: transpileModule(source, { fileName, compilerOptions: COMPILER_OPTIONS }).outputText,
    };
  },
};
