/** Lets a cause such as a dependency say which other differences only follow from it. */
import type { Finding } from '../../base/findings.js';
import type { Side } from '../../base/sides.js';

/** One thing that differs. `only` is the side that has it, if the other does not. */
export type Difference = { only?: Side } & (
  | { kind: 'entry'; name: string }
  /** `name` is such as `string/app_name`. The file of a resource is also offered as its resource. */
  | { kind: 'resource'; name: string }
  /**
   * An element of the manifest, or with `attribute` one of its attributes. `tag` is such as
   * `service`. `names` holds the `android:name` of the element and of each around it, innermost first.
   */
  | { kind: 'element'; tag: string; names: string[]; attribute?: string }
);

export interface Attribution {
  /** A finding that names an entry. Unless it is reported, the attribution counts for nothing. */
  cause: Finding;
  /**
   * What the symptoms' findings say after "Because of this,". Leave it out only for attributes
   * whose values the cause itself shows: those are then not reported again.
   */
  effect?: string;
  covers(difference: Difference): boolean;
}
