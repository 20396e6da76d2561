/** The CI job that this runs in, with the forge that runs it. */
export interface Job {
  serverUrl: string;
  apiUrl: string;
  /** As `owner/name`. */
  repository?: string;
  token?: string;
}

const withoutSlash = (address: string): string => address.replace(/\/+$/, '');

/** Forgejo and Gitea set GitHub's variables too. */
export function actionsJob(variables: Record<string, string | undefined>, token?: string): Job {
  const apiUrl = withoutSlash(variables.GITHUB_API_URL || 'https://api.github.com');
  const server = variables.GITHUB_SERVER_URL || /^(.*)\/api\/v\d$/.exec(apiUrl)?.[1];
  return {
    serverUrl: withoutSlash(server || 'https://github.com'),
    apiUrl,
    repository: variables.GITHUB_REPOSITORY,
    token,
  };
}

export function gitLabJob(variables: Record<string, string | undefined>): Job | undefined {
  const { CI_SERVER_URL: server, CI_API_V4_URL: api, CI_PROJECT_PATH, CI_JOB_TOKEN } = variables;
  if (!server) return undefined;
  return {
    serverUrl: withoutSlash(server),
    apiUrl: withoutSlash(api || `${withoutSlash(server)}/api/v4`),
    repository: CI_PROJECT_PATH,
    token: CI_JOB_TOKEN,
  };
}

/** Whether a token is the one that the runner made for the job, as far as its variables and its form show. */
export function isRunnersToken(
  token: string,
  variables: Record<string, string | undefined>,
): boolean {
  const names = ['FORGEJO_TOKEN', 'GITEA_TOKEN', 'GITHUB_TOKEN', 'ACTIONS_RUNTIME_TOKEN'];
  return token.startsWith('ghs_') || names.some((name) => variables[name] === token);
}
