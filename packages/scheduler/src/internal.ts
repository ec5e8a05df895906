// What the other @ec packages need of the scheduler, and users do not.
export { checkCalendar, latestDue, nextTime } from "./scheduler/calendar.js";
export { HostScheduler, type SchedulerHost } from "./scheduler/host-scheduler.js";
export { readPeriod } from "./time.js";
