// The Web Worker that client.ts starts. It is sent one order at a time.
import { inBrowser } from "./platform";
import { Session } from "./session";
import { EngineError, News, Order } from "./types";

const PULSE_MILLISECONDS = 500;

let session: Session | undefined;
let lastPulse = 0;

const tell = (news: News) => postMessage(news);

function pulse(): void {
  if (Math.abs(Date.now() - lastPulse) > PULSE_MILLISECONDS) {
    lastPulse = Date.now();
    tell({});
  }
}

onmessage = async ({ data: order }: MessageEvent<Order>) => {
  session ??= new Session(order.manifest, inBrowser(order.kit), (progress) => tell({ progress }),
                          pulse);
  try {
    const method = session[order.method] as (...parameters: unknown[]) => Promise<unknown>;
    tell({ done: { result: await method.apply(session, order.parameters) } });
  } catch (error) {
    tell({ failure: error instanceof EngineError ? { kind: error.kind, message: error.message }
      : { kind: "broken", message: `The checker failed, and that is not your fault: ${error}` } });
  }
};
