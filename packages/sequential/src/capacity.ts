// Whether a task may come in, and what to say if it may not.
import type { Charge } from "./costs.js";
import type { Occupied } from "./deadlocks.js";
import { full } from "./messages.js";

/** Whether a task with `charge` can wait within the lane's capacity, or need not wait. */
export function hasRoom({ lines, limits, settings }: Occupied, charge: Charge | undefined): boolean {
  const delayed = limits.quota?.delayed ?? 0;
  const excess = lines.waiting.size + delayed - settings.capacity;
  if (excess < 0 || delayed > 0) return excess < 0;
  const { first } = lines.waiting;
  if (first === undefined) return limits.vacancies(lines.occupied, charge) > 0;
  // Those that wait are about to get the vacancies. With costs or claims, that is known only of the first.
  const vacancies = limits.vacancies(lines.occupied, first.charge);
  return excess < ((charge ?? first.charge ?? first.party) ? Math.min(vacancies, 1) : vacancies);
}

/** The error for a task with `charge` that has found no room, behind `waiting` others. */
export function refusalOf(
  { name, lines, limits }: Occupied,
  charge: Charge | undefined,
  waiting = lines.waiting.size + (limits.quota?.delayed ?? 0),
): Error {
  const next = lines.waiting.first ?? lines.blocked.first;
  const obstacle = limits.obstacle(lines.occupied, next ? next.charge : charge);
  return full(name, waiting, lines.blocked.size, obstacle);
}
