import { error } from '../../base/findings.js';
import { both } from '../../base/sides.js';
import type { TextCause } from '../text-causes.js';

export const lineOrder: TextCause = {
  remove: (texts) => both(texts, (text) => text.split('\n').sort().join('\n')),
  finding: (entry, _texts, diff) =>
    error('line-order', 'Both sides have the same lines, in another order.', {
      entry,
      fix: 'Sort the lines in the task that writes this file. For META-INF/services, update the Android Gradle plugin.',
      diff,
    }),
};
