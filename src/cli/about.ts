export const TAGLINE = 'Prove that a published Android APK is what its source builds.';

export const EXIT_STATUSES = {
  0: 'It passed.',
  1: 'It failed, or a file is not a sound APK.',
  2: 'The call is wrong, or an input cannot be reached.',
};

export const VARIABLES = {
  'https_proxy, http_proxy, all_proxy, no_proxy':
    'The proxy for a REFERENCE that is a URL. Upper case works too.',
  APKGRAFT_TOKEN:
    "A token for the release's page that is named first. It goes to that release's origin alone.",
  CI_JOB_TOKEN: "In a GitLab job, it is used for the job's own project.",
  COLUMNS: 'Where to wrap a report that goes to a pipe or a file. By default, nowhere.',
  NO_COLOR: 'Turns colour off.',
  APKSIGCOPIER_V1_ONLY: 'The default of --v1-only.',
  APKSIGCOPIER_EXCLUDE_ALL_META:
    "For patch and copy: never keep the build's own v1 signature files.",
  APKSIGCOPIER_COPY_EXTRA_BYTES: "For patch and copy: keep what follows the build's last entry.",
  APKSIGCOPIER_SKIP_REALIGNMENT: 'For patch and copy: do not realign stored entries that move.',
};
