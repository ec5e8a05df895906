import { sleep } from "@ec/scheduler";
import type { Replica } from "./replicas.js";

export interface Order {
  id: string;
  tenant: string;
  tokens: number;
}

export interface Load {
  perSecond: number;
  seconds: number;
  /** The costs of the requests, in rotation. */
  tokens: number[];
}

export interface Outcome {
  id: string;
  /** `"broken"` if the connection failed, or the body was cut short. */
  status: number | "broken";
}

const TENANTS = 3;

export function send({ url }: Replica, { id, tenant, tokens }: Order, signal?: AbortSignal): Promise<Response> {
  const headers = { "content-type": "application/json", "x-request-id": id };
  return fetch(`${url}/complete/${tenant}`, { method: "POST", headers, body: JSON.stringify({ tokens }), signal });
}

/** Sends requests at a steady rate, however they are answered. Like a load balancer, it skips a replica that stops. */
export function offer(replicas: Replica[], { perSecond, seconds, tokens }: Load): Promise<Outcome[]> {
  const outcomes = Array.from({ length: Math.round(perSecond * seconds) }, async (_, n): Promise<Outcome> => {
    await sleep((n * 1000) / perSecond);
    const live = replicas.filter(({ isStopping }) => !isStopping);
    const order = { id: `request-${n}`, tenant: `tenant-${n % TENANTS}`, tokens: tokens[n % tokens.length] as number };
    try {
      const reply = await send(live[n % live.length] as Replica, order);
      await reply.text();
      return { id: order.id, status: reply.status };
    } catch {
      return { id: order.id, status: "broken" };
    }
  });
  return Promise.all(outcomes);
}
