/** The names of a v1 signature's files (JAR File Specification, "Signed JAR File"). */

export const JAR_MANIFEST = 'META-INF/MANIFEST.MF';
export const META_INF = 'META-INF/';

/** Whether apksigner takes an entry for part of an old v1 signature, and drops it. */
export function isNamedLikeV1File(name: string): boolean {
  return (
    name.startsWith(META_INF) &&
    /^(manifest\.mf|[^/]*\.(sf|rsa|dsa|ec)|sig-[^/]*)$/i.test(name.slice(META_INF.length))
  );
}

/** A name with NUL, CR or LF, which no manifest can list, and which tools read differently. */
export function isUnsafeName(name: string): boolean {
  return name.includes('\0') || name.includes('\r') || name.includes('\n');
}

/** The `.SF` file that a signature block signs, or `undefined` if the name is not a block's. */
export function signatureFileOf(blockName: string): string | undefined {
  const extension = blockName.startsWith(META_INF) ? /\.(RSA|DSA|EC)$/.exec(blockName) : null;
  return extension ? `${blockName.slice(0, extension.index)}.SF` : undefined;
}
