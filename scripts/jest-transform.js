// Strips the types for Jest. `npm run lint` checks them.
import { transformSync } from 'rolldown/utils';

export default {
  process(source, path) {
    // GitHub's workflow parser imports JSON as only bundlers may, which Jest warns of.
    if (!path.endsWith('.ts'))
      return { code: source.replace(/(from "[^"]+\.json");/, '$1 with { type: "json" };') };
    const { code, map, errors } = transformSync(path, source, { sourcemap: true, tsconfig: true });
    if (errors.length > 0) throw errors[0];
    return { code, map };
  },
};
