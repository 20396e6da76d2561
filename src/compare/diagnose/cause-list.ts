import type { Finding } from '../../base/findings.js';
import { baselineProfile } from './causes/baseline-profile.js';
import { binaryXml } from './causes/binary-xml.js';
import { buildPath } from './causes/build-path.js';
import { buildSetting } from './causes/build-setting.js';
import { compression } from './causes/compression.js';
import { content } from './causes/content.js';
import { dependencies } from './causes/dependencies.js';
import { dexCode } from './causes/dex-code.js';
import { dexLayout } from './causes/dex-layout.js';
import { dexNames } from './causes/dex-names.js';
import { elfBuildId } from './causes/elf-build-id.js';
import { elfSections } from './causes/elf-sections.js';
import { entryOnlyInBuild, entryOnlyInReference } from './causes/entry-only.js';
import { entryOrder } from './causes/entry-order.js';
import { entryRenamed } from './causes/entry-renamed.js';
import { itemOrder } from './causes/item-order.js';
import { jdkVersion } from './causes/jdk-version.js';
import { jsBundle } from './causes/js-bundle.js';
import { lineEndings } from './causes/line-endings.js';
import { lineOrder } from './causes/line-order.js';
import { pngEncoding } from './causes/png-encoding.js';
import { r8MapId } from './causes/r8-map-id.js';
import { randomId } from './causes/random-id.js';
import { resources } from './causes/resources.js';
import { storeRewritten } from './causes/store-rewritten.js';
import { timestamp } from './causes/timestamp.js';
import { toolVersion } from './causes/tool-version.js';
import { unexplainedBytes } from './causes/unexplained-bytes.js';
import { vcsInfo } from './causes/vcs-info.js';
import { versionMismatch } from './causes/version-mismatch.js';
import { zipMetadata } from './causes/zip-metadata.js';

/** Every cause, in the order that they are tried and shown: the likeliest root cause first. */
export const CAUSES = [
  storeRewritten,
  versionMismatch,
  vcsInfo,
  toolVersion,
  buildSetting,
  dependencies,
  jdkVersion,
  unexplainedBytes,
  dexCode,
  jsBundle,
  binaryXml,
  resources,
  dexNames,
  dexLayout,
  entryRenamed,
  entryOnlyInReference,
  entryOnlyInBuild,
  buildPath,
  elfSections,
  elfBuildId,
  r8MapId,
  lineEndings,
  itemOrder,
  lineOrder,
  timestamp,
  randomId,
  pngEncoding,
  baselineProfile,
  content,
  compression,
  entryOrder,
  zipMetadata,
];

export function rankOf({ code }: Finding): number {
  return CAUSES.findIndex((cause) => cause.code === code);
}
