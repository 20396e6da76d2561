name: apkgraft
description: Check a reproducible build. Prove that a published Android APK is what its source builds, or say why it is not.
branding:
  icon: check-circle
  color: green

inputs:
  mode:
    description: >-
      check compares builds with what was published. preflight says of APKs alone what they were
      built with, and what will stop a rebuild.
    default: check
  apk:
    description: >-
      The builds, signed or not, as paths, globs, folders or archives, one a line. A check needs it.
  reference:
    description: >-
      The published APKs, one a line: paths, globs, folders, archives, URLs, release pages, F-Droid
      recipes, or extracted-signature folders. {package}, {versionName}, {versionCode} and {name}
      are filled from each build.
  release:
    description: The release that has the published APKs, as its tag, its page, or latest.
  repository:
    description: The repository that has the release, as owner/name or as its address on any forge.
    default: ${{ github.repository }}
  token:
    description: >-
      The token for the release. The job's own goes only to the job's server, and one that you give
      only to the release's.
    default: ${{ github.token }}
  job-token:
    description: Do not set this. The action uses it to tell the job's own token from one that you give.
    default: ${{ github.token }}
  reference-sha256:
    description: SHA-256 digests, one a line. Every published APK must have one of them.
  signer:
    description: >-
      The allowed signers, separated by lines or commas: SHA-256 fingerprints, certificate files, or
      APKs signed with them.
  revision:
    description: In a preflight, the commit that every APK must name. Its first four digits or more will do.
  require:
    description: The worst verdict that passes. One of reproducible, equivalent and none.
    default: reproducible
  strict:
    description: Fail on warnings too.
    default: 'false'
  mend:
    description: >-
      The harmless differences to accept, separated by lines or commas: line-endings, r8-map-id,
      elf-build-id, compression, entry-order and zip-metadata.
  store:
    description: Set it to play if the published APK came from Google Play, to allow Play's known edits.
  allow-unsigned-reference:
    description: Let the input reference be a second unsigned build, as when a pull request builds twice.
    default: 'false'
  mapping:
    description: >-
      R8's mapping.txt for each build, one a line. By default, they are looked for where Gradle
      writes them.
  source-root:
    description: The folder that holds the source, to point at lines in it. By default, the workspace.
  min-sdk-version:
    description: The oldest API level that the signature must satisfy. By default, the manifest's.
  max-sdk-version:
    description: The newest API level that the signature must satisfy. By default, there is no bound.
  download-timeout:
    description: How many seconds one download may take, with its retries.
    default: '600'
  apksigner:
    description: The apksigner that must also accept each signed APK. One of none, auto, a build-tools version such as 35.0.0, or a path.
    default: none
  apksigner-base-url:
    description: Where to download the build-tools archive from.
    default: https://dl.google.com/android/repository
  apksigner-sha256:
    description: The SHA-256 of that archive, for a mirror or a version whose digest is not built in.
  output-directory:
    description: Where the signed APKs and the reports go. By default, under the runner's temp folder.
  upload-artifact:
    description: Upload the reports, the diff, and on a pass the signed APKs, as a workflow artifact.
    default: 'true'
  artifact-name:
    description: The artifact's name. By default, it is distinct for each job and step.
  retention-days:
    description: How many days to keep the artifact. By default, as the repository is set.

outputs:
  passed:
    description: true if the step passes, which takes require and strict into account, and otherwise false.
  verdict:
    description: >-
      The worst verdict. One of reproducible, equivalent, store-equivalent, different and invalid. A
      preflight has none.
  reproducible:
    description: true if the verdict is reproducible, and otherwise false.
  signed-apk:
    description: The paths of the signed APKs that were written, one a line.
  sha256:
    description: The SHA-256 of each signed APK, or of the published one where none was written, one a line.
  signer-sha256:
    description: The SHA-256 fingerprints of the verified signers, one a line.
  revision:
    description: The commit that the published APKs name, or in a preflight the APKs, if all name one.
  report:
    description: The path of the JSON report.
  artifact-id:
    description: The ID of the uploaded artifact.
  artifact-url:
    description: The address of the uploaded artifact.

runs:
  using: node24
  main: dist/action/index.js
