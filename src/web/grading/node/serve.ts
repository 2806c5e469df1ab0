// Lets a script use the engine: node serve.mjs KIT
// Each line of input is a JSON list: a method of Session, and its arguments. Each line of output
// has the `result` or the `error`, the processor's `seconds`, and the `peak` of the Meter.
import { argv, cpuUsage, exit, stdin } from "node:process";
import { createInterface } from "node:readline";
import { Session } from "../session";
import { inNode, readManifest } from "./platform";

const session = new Session(readManifest(argv[2]), inNode(argv[2]));
const methods = session as unknown as Record<string, (...words: unknown[]) => Promise<unknown>>;

for await (const line of createInterface({ input: stdin })) {
  const [method, ...words] = JSON.parse(line);
  const before = cpuUsage();
  const reply = await methods[method](...words).then(
    (result) => ({ result }), (error) => ({ error: error.message, kind: error.kind }));
  const { user, system } = cpuUsage(before);
  const { peak } = session.meter;
  console.log(JSON.stringify({ ...reply, seconds: (user + system) / 1e6, peak }));
}
exit(0);
