/** How many times as many inputs the slowest random tests try. CI raises it for one of its runs. */
export const EFFORT = Number(process.env.APKGRAFT_EFFORT ?? 1);
