// An HTTP server's `headersTimeout` and `requestTimeout` in virtual time. Node's own check reads the real clock, from a
// real interval. Here that check is called at the same moments, and is told which requests are late.
import type { Server } from "node:http";
import { NANOS_PER_MILLI } from "@ec/core/internal";
import type { RunContext } from "../../contracts/context.js";
import { hiddenField } from "./inside.js";

interface Parser {
  readonly incoming: object | null;
  readonly constructor: { readonly kOnMessageBegin: number };
}

interface Connections {
  /** The parsers that are within a request, or have yet to see their first. */
  active(): Parser[];
  expired(): Parser[];
}

interface Begun {
  readonly at: number;
  /** The request before it, which the parser keeps until the headers of this one are complete. */
  readonly former: object | null;
}

export class RequestTimeouts {
  private readonly begun = new WeakMap<Parser, Begun>();
  private readonly listenedAt: number;
  private check: { cancel(): void } | undefined = undefined;

  constructor(
    private readonly run: RunContext,
    private readonly server: Server & { readonly connectionsCheckingInterval?: number },
  ) {
    this.listenedAt = this.now;
  }

  /** Call it once the server has taken the socket. */
  watch(socket: object): void {
    const { parser } = socket as { parser?: Parser };
    const { connections } = this;
    if (!parser || connections === undefined) return;
    connections.expired = () => this.takeLate();
    const begin = (): void => {
      this.begun.set(parser, { at: this.now, former: parser.incoming });
      // By then most requests are complete.
      process.nextTick(() => this.update());
    };
    Reflect.set(parser, parser.constructor.kOnMessageBegin, begin);
    begin();
    (socket as NodeJS.EventEmitter).once("close", () => this.update());
  }

  /** A check is pending only while a request could be late, so that a run which is stuck is still seen to be. */
  update(): void {
    const interval = hiddenField<{ _onTimeout: (() => void) | null }>(
      this.server,
      "http.server.connectionsCheckingInterval",
    );
    const isNeeded =
      interval?._onTimeout && this.connections?.active().some((parser) => this.deadlineOf(parser) < Infinity);
    if (!isNeeded) {
      this.check?.cancel();
      this.check = undefined;
      return;
    }
    const period = this.server.connectionsCheckingInterval || 1;
    const wait = period - ((this.now - this.listenedAt) % period);
    this.check ??= this.run.control.after(wait, "an HTTP server looks for slow requests", () => {
      this.check = undefined;
      interval._onTimeout?.();
      this.update();
    });
  }

  private get now(): number {
    return Number(this.run.loop.now) / NANOS_PER_MILLI;
  }

  private get connections(): Connections | undefined {
    return hiddenField(this.server, "http.server.connections");
  }

  private deadlineOf(parser: Parser): number {
    const begun = this.begun.get(parser);
    if (begun === undefined) return Infinity;
    const { headersTimeout, requestTimeout } = this.server;
    // Node swaps the two if they are the wrong way round.
    const isSwapped = requestTimeout > 0 && headersTimeout > requestTimeout;
    const [forHeaders, forAll] = isSwapped ? [requestTimeout, headersTimeout] : [headersTimeout, requestTimeout];
    const hasHeaders = parser.incoming !== null && parser.incoming !== begun.former;
    return begun.at + ((hasHeaders ? 0 : forHeaders) || forAll || Infinity);
  }

  private takeLate(): Parser[] {
    // The real interval fires too, if the run takes long enough.
    if (this.check !== undefined) return [];
    const late = this.connections?.active().filter((parser) => this.deadlineOf(parser) <= this.now) ?? [];
    for (const parser of late) this.begun.delete(parser);
    return late;
  }
}
