/**
 * Tells what a library brings into an APK. An APK does not record that, so it goes by names: what
 * no name ties to a library that differs is not put down to one.
 */
import { readContent } from '../../../android/zip/entry-data.js';
import { LIMITS } from '../../../base/limits.js';
import { type Side, SIDES } from '../../../base/sides.js';
import type { Difference } from '../attribution.js';
import type { Comparison } from '../comparison.js';
import { LIBRARY } from '../native/own-libraries.js';
import { resourcesOf } from '../resources/resource-names.js';
import { appPackageOf } from './stated-facts.js';
import { LIBRARY_FILE } from './version-files.js';

/** What well-known libraries bring under names that do not say so. */
const WELL_KNOWN: {
  library: RegExp;
  packages?: string[];
  resources?: RegExp;
  permissions?: RegExp;
}[] = [
  {
    library: /^androidx\.appcompat:/,
    resources: /^abc_|AppCompat|^(support_simple|select_dialog|tooltip)_|_material_(dark|light)$/,
  },
  {
    library: /^com\.google\.android\.material:/,
    resources:
      /^\$?(m3|mtrl|material|design|avd)_|^(Base\.|Platform\.)?(V\d+\.)?\w*\.?(Material3|MaterialComponents|M3|Design)\b|^indeterminate_static$/,
  },
  { library: /^androidx\.compose\./, resources: /^m3c_|(Dialog|Window)Theme$/ },
  {
    library: /^androidx\.core:/,
    resources:
      /^(call_notification|notification|notify_panel|compat|ic_call)_|Compat\.Notification/,
    permissions: /\.DYNAMIC_RECEIVER_NOT_EXPORTED_PERMISSION$/,
  },
  {
    library: /^androidx\.media3:/,
    resources: /^exo_|^Exo/,
    permissions: /\.(ACCESS_NETWORK_STATE|WAKE_LOCK)$/,
  },
  { library: /^androidx\.fragment:/, resources: /^fragment_(open|close|fade|fast)_/ },
  { library: /^androidx\.preference:/, resources: /^(preference_|Preference|BasePreference)/ },
  {
    library: /^androidx\.core:core-splashscreen/,
    resources: /^splashscreen_|^(Base\.)?(v\d+\.)?Theme\.SplashScreen/,
  },
  { library: /^androidx\.cardview:/, resources: /^cardview_|CardView$/ },
  { library: /^androidx\.recyclerview:/, resources: /^(fastscroll|item_touch_helper)_/ },
  { library: /^androidx\.browser:/, resources: /^browser_actions_/ },
  { library: /^androidx\.navigation:/, resources: /^nav_default_/ },
  {
    library: /^androidx\.work:/,
    resources: /^(workmanager_|enable_system_\w+_default$)/,
    permissions: /\.(WAKE_LOCK|ACCESS_NETWORK_STATE|RECEIVE_BOOT_COMPLETED|FOREGROUND_SERVICE)$/,
  },
  {
    library: /^androidx\.biometric:/,
    resources: /^fingerprint_/,
    permissions: /\.USE_(BIOMETRIC|FINGERPRINT)$/,
  },
  { library: /^kotlinx_coroutines/, packages: ['kotlinx.coroutines.'] },
  {
    library: /^play-services/,
    packages: ['com.google.android.gms.'],
    resources: /^(common_(google|full|open|signin)|googleg|google_play_services)_/,
  },
  { library: /^firebase/, packages: ['com.google.firebase.'] },
  { library: /^transport/, packages: ['com.google.android.datatransport.'] },
  { library: /^billing/, packages: ['com.android.billingclient.'], permissions: /\.BILLING$/ },
];

/** Words that name a part of any library, or as likely a thing of the app's own. */
const COMMON_WORDS =
  /^(android|androidx|google|base|common|core|runtime|compat|activity|services?|text|main|view|data|layout|icons)$/;

/** Files that only the jar of a library holds. */
const FROM_A_JAR =
  /^(META-INF\/(.*\/)?(LICENSE|NOTICE|AL2\.0|LGPL2\.1)[\w.-]*|META-INF\/versions\/\d+\/OSGI-INF\/MANIFEST\.MF|(?!assets\/|res\/)[\w/]+\.proto|kotlin\/[\w/]+\.kotlin_builtins|DebugProbesKt\.bin)$/;
/** They have no value that a user sees. What uses one of the app's own differs too, and is reported. */
const NAME_ONLY_RESOURCE = /^(attr|id|styleable)\//;
/** AndroidX and Material translate each string into over 80 languages. */
const LANGUAGES_OF_A_LIBRARY = 75;
const DECLARED_NAME = /<(?!item name)[\w-]+ [^<>]{0,200}?\bname="([^"]+)"/g;
/** R8 gives a list of services the short name of their interface, which other code changes. */
const RENAMED_SERVICE = /^META-INF\/services\/(\w{1,3}\.)?\w{1,3}$/;
const SHORT_NAME = /^(\w{1,3}\.)?\w{1,3}$/;
const LONGEST_SERVICE_LIST = 4096;

function wordsOf(name: string): string[] {
  return name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .split(/[^a-z0-9]+/)
    .filter(Boolean);
}

const singular = (word: string): string => word.replace(/s$/, '');

/** A native library names the classes that call it, in its JNI functions or to register them. */
export function isCalledFrom(nativeLibrary: Buffer, javaPackage: string): boolean {
  return (
    nativeLibrary.includes(`Java_${javaPackage.replaceAll('.', '_')}`) ||
    nativeLibrary.includes(`\0${javaPackage.replaceAll('.', '/')}`)
  );
}

function widelyTranslated(comparison: Comparison): Set<string | undefined> {
  const translated = new Set<string | undefined>();
  for (const side of SIDES) {
    const { table, names } = comparison.once(resourcesOf)[side] ?? {};
    const counts = new Map<number, number>();
    for (const { id } of table?.resources ?? []) {
      counts.set(id, (counts.get(id) ?? 0) + 1);
      if (counts.get(id) === LANGUAGES_OF_A_LIBRARY) translated.add(names?.get(id));
    }
  }
  return translated;
}

/** The names of the resources that the build's own source declares, without their types. */
function resourcesInSource({ source }: Comparison): Set<string> {
  const files = source?.tree.filesMatching(/(^|\/)src\/[^/]+\/res\/[^/]+\/[^/]+$/) ?? [];
  return new Set(
    files.flatMap((file) => {
      if (!/\/values[^/]*\/[^/]+$/.test(file)) return file.replace(/.*\/|\..*/g, '');
      const text = source?.tree.linesOf(file)?.join(' ') ?? '';
      return Array.from(text.matchAll(DECLARED_NAME), ([, name = '']) => name);
    }),
  );
}

/** What a set of libraries brings. */
export class LibraryTraces {
  /** Such as `androidx.work.`. */
  readonly packages: string[];
  private readonly words: Set<string>;
  private readonly known: typeof WELL_KNOWN;

  /** @param libraries such as `androidx.work:work-runtime`, or a Java package */
  constructor(
    libraries: string[],
    private readonly comparison: Comparison,
  ) {
    const appPackage = appPackageOf(comparison);
    this.known = WELL_KNOWN.filter(({ library }) => libraries.some((name) => library.test(name)));
    const groups = libraries.flatMap((name) => {
      const [group = '', artifact = ''] = name.split(':');
      if (!group.includes('.') && /[-_]/.test(group)) return [];
      // A group that holds the app too says nothing by itself.
      const isShared = `${appPackage}.`.startsWith(`${group}.`);
      return isShared ? `${group}.${wordsOf(artifact)[0]}.` : `${group}.`;
    });
    this.packages = [
      ...new Set([...groups, ...this.known.flatMap(({ packages = [] }) => packages)]),
    ];
    const appWords = wordsOf(appPackage);
    this.words = new Set(
      libraries
        // AndroidX's names are everyday words, as in an app's own `fragment_home`.
        .filter((name) => !name.startsWith('androidx.'))
        .map((name) => wordsOf(name.replace(name.includes(':') ? /.*:/ : /.*\./, ''))[0] ?? '')
        .filter((word) => word.length > 3 && !COMMON_WORDS.test(word) && !appWords.includes(word))
        .map(singular),
    );
  }

  brings(difference: Difference): boolean {
    if (difference.kind === 'entry')
      return this.bringsEntry(difference.name, difference.only ?? 'build');
    if (difference.kind === 'resource') return this.bringsResource(difference.name);
    const { tag, names } = difference;
    const isItsPermission =
      tag.includes('permission') &&
      this.known.some(({ permissions }) => permissions?.test(names[0] ?? ''));
    return isItsPermission || names.some((name) => this.isInPackage(name));
  }

  private isNamedAfterOne(name: string): boolean {
    return this.words.has(singular(wordsOf(name)[0] ?? ''));
  }

  private isInPackage(name: string): boolean {
    return this.packages.some((start) => name.startsWith(start));
  }

  private bringsEntry(name: string, side: Side): boolean {
    // What is left of a version file is not the library's doing. Maven's has a date too.
    if (LIBRARY_FILE.test(name) && !name.startsWith('META-INF/maven/')) return false;
    const ownPart = name.replace(/^(lib\/[^/]+\/(lib)?|META-INF\/(services\/)?|assets\/)/, '');
    if (
      FROM_A_JAR.test(name) ||
      this.isInPackage(ownPart.replaceAll('/', '.')) ||
      this.isNamedAfterOne(ownPart)
    )
      return true;
    const { byKey, source } = this.comparison.archives[side];
    const entry = LIBRARY.test(name) || RENAMED_SERVICE.test(name) ? byKey.get(name) : undefined;
    if (!entry || entry.size > LIMITS.explainedEntry.max) return false;
    const { content } = readContent(source, entry, 'explainedEntry');
    if (LIBRARY.test(name)) return this.packages.some((start) => isCalledFrom(content, start));
    const providers = content.toString('latin1', 0, LONGEST_SERVICE_LIST + 1);
    return (
      providers.length <= LONGEST_SERVICE_LIST &&
      providers
        .trim()
        .split('\n')
        .every((provider) => SHORT_NAME.test(provider) || this.isInPackage(provider))
    );
  }

  private bringsResource(typeAndName: string): boolean {
    const name = typeAndName.slice(typeAndName.indexOf('/') + 1);
    if (this.comparison.once(resourcesInSource).has(name)) return false;
    return (
      NAME_ONLY_RESOURCE.test(typeAndName) ||
      this.isNamedAfterOne(name) ||
      this.known.some(({ resources }) => resources?.test(name)) ||
      this.comparison.once(widelyTranslated).has(typeAndName)
    );
  }
}
