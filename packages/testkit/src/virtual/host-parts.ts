import type { Host } from "@ec/core/internal";

export type JobQueue = Host["queue"];
export type Job = Parameters<JobQueue["submit"]>[0];
export type Unfinished = Parameters<Host["watch"]>[0];
