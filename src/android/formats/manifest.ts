/** What AndroidManifest.xml says of the app. Its API levels are read as in apksig's ApkUtils. */
import { Malformed, unlessMalformed } from '../../base/failures.js';
import { VALUE } from './resource-chunks.js';
import { readBinaryXml, type XmlElement } from './xml-reader.js';

/** The resource IDs of `android.R.attr`. */
const ATTRIBUTE = {
  minSdkVersion: 0x0101020c,
  versionCode: 0x0101021b,
  versionName: 0x0101021c,
  targetSdkVersion: 0x01010270,
  targetSandboxVersion: 0x0101054c,
};

/** The API level just before the release whose code name starts with C, D, … O. */
const LEVEL_BEFORE_RELEASE = [2, 3, 4, 7, 8, 10, 13, 15, 18, 20, 22, 23, 25];

/** A real manifest has one. */
const MOST_USES_SDK = 64;

export interface Manifest {
  package?: string;
  split?: string;
  versionCode?: number;
  /** A number is the ID of the resource that holds the name. */
  versionName?: string | number;
  minSdkVersion: number;
  targetSdkVersion: number;
  targetSandboxVersion: number;
}

/** A preview's API level. After O, apksig counts one level for each letter. */
function levelOfCodeName(codeName: string): number {
  if (!/^[A-Z]/.test(codeName))
    throw new Malformed(`"${codeName}" is not an API level or a code name`);
  const index = codeName.charCodeAt(0) - 'C'.charCodeAt(0);
  if (index < 0) return 1;
  return LEVEL_BEFORE_RELEASE[index] ?? 25 + index - (LEVEL_BEFORE_RELEASE.length - 1);
}

/** Android knows its own attributes by resource ID, whatever they are named. */
function valueOf(element: XmlElement, resourceId: number): string | number | undefined {
  const value = element.attributes().find((item) => item.resourceId === resourceId)?.value;
  if (!value) return undefined;
  if (value.type === VALUE.string) return element.strings.get(value.data);
  if (value.type === VALUE.decimal || value.type === VALUE.hexadecimal) return value.data | 0;
  throw new Malformed(`an attribute of <${element.name}> is neither a number nor text`);
}

function levelOf(element: XmlElement, resourceId: number): number | undefined {
  const value = valueOf(element, resourceId);
  return typeof value === 'string' ? levelOfCodeName(value) : value;
}

/** It only describes the app, so a damaged value is no reason to refuse the APK. */
function readRoot(root: XmlElement): Omit<Manifest, 'minSdkVersion' | 'targetSdkVersion'> {
  const text = (name: string): string | undefined =>
    unlessMalformed(() => {
      const attribute = root
        .attributes()
        .find((item) => item.resourceId === 0 && item.name() === name);
      return attribute?.value.type === VALUE.string
        ? root.strings.get(attribute.value.data)
        : undefined;
    });
  const number = (id: number): number | undefined => {
    const value = unlessMalformed(() => valueOf(root, id));
    return typeof value === 'number' ? value : undefined;
  };
  const versionName = unlessMalformed(() => {
    const value = root
      .attributes()
      .find((item) => item.resourceId === ATTRIBUTE.versionName)?.value;
    if (value?.type === VALUE.reference) return value.data;
    return value && String(valueOf(root, ATTRIBUTE.versionName));
  });
  return {
    package: text('package'),
    split: text('split'),
    versionCode: number(ATTRIBUTE.versionCode),
    versionName,
    targetSandboxVersion: number(ATTRIBUTE.targetSandboxVersion) ?? 1,
  };
}

export function readManifest(bytes: Buffer): Manifest {
  let root: ReturnType<typeof readRoot> | undefined;
  let minSdkVersion = 1;
  let usesSdkCount = 0;
  let targetSdkVersion: number | undefined;
  for (const node of readBinaryXml(bytes)) {
    if (node.kind !== 'element') continue;
    if (node.name === 'manifest') root ??= readRoot(node);
    if (node.name !== 'uses-sdk') continue;
    if (++usesSdkCount > MOST_USES_SDK)
      throw new Malformed(`it has more than ${MOST_USES_SDK} <uses-sdk> elements`);
    targetSdkVersion ??= unlessMalformed(() => levelOf(node, ATTRIBUTE.targetSdkVersion));
    if (node.depth === 2 && node.namespace() === '') {
      minSdkVersion = Math.max(minSdkVersion, levelOf(node, ATTRIBUTE.minSdkVersion) ?? 1);
    }
  }
  if (!root) throw new Malformed('it has no <manifest> element');
  return { ...root, minSdkVersion, targetSdkVersion: targetSdkVersion ?? minSdkVersion };
}
