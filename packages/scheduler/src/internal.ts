// What the other @ec packages need of the scheduler, and users do not.
export { checkCalendar, latestDue, nextTime } from "./scheduler/calendar.js";
export { judgeStepBack, type StepBack } from "./scheduler/clock-steps.js";
export { HostScheduler, type SchedulerHost } from "./scheduler/host-scheduler.js";
export { JobActivity } from "./scheduler/job.js";
export { readPeriod } from "./time.js";
