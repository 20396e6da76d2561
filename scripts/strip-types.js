// Turns a file of src/ into JavaScript for the tests. `npm run lint` checks the types.
import { createRequire } from 'node:module';

const compilerOptions = {
  target: 'ES2023',
  module: 'ESNext',
  useDefineForClassFields: false,
  inlineSourceMap: true,
};

export function stripTypes(source, fileName) {
  // The compiler takes long to load, and Jest asks only for the files that changed.
  const { transpileModule } = createRequire(import.meta.url)('typescript');
  return transpileModule(source, { fileName, compilerOptions }).outputText;
}
