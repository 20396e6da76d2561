import { program, sealed } from '../../support/dex.js';
import { explaining } from '../explaining.js';

const HEADER_SIZE = 0x70;

/** Mutates one program and compares it with another, so that the proofs of their harmless difference run too. */
function beside(reference, build) {
  const [, explainChange] = explaining('classes.dex', program(reference));
  return [
    program(build),
    (bytes) => explainChange(bytes.length < HEADER_SIZE ? bytes : sealed(bytes)),
  ];
}

export default {
  'DEX with a date': beside('everything', 'everything-later'),
  'DEX with other names': beside('screens', 'screens-renamed'),
  'DEX with items in another order': beside('generated', 'generated-map'),
  'DEX with merged classes': beside('optimized', 'regrouped-edited'),
};
