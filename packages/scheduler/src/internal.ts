// What the testkit needs of the scheduler, and users do not.
export { HostScheduler, type SchedulerHost } from "./scheduler/host-scheduler.js";
