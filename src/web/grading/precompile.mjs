// Runs the browser's compiler while the kit is built: node precompile.mjs JOB.json
// The job has `files`, by path, and `commands`, by the name of the file that each one prints.
import { readFileSync, writeFileSync } from "node:fs";
import { runLLVM } from "@yowasp/clang";

const job = JSON.parse(readFileSync(process.argv[2], "utf8"));
const tree = {};
for (const [path, text] of Object.entries(job.files)) {
  const names = path.split("/");
  const file = names.pop();
  names.reduce((folder, name) => (folder[name] ??= {}), tree)[file] = text;
}
for (const [name, command] of Object.entries(job.commands)) {
  const chunks = [];
  const stdout = (bytes) => bytes && chunks.push(Buffer.from(bytes));
  try {
    await runLLVM(command, tree, { stdout, fetchProgress() {}, decodeASCII: false });
  } catch (error) {
    console.error(error.message);
    process.exit(1);
  }
  tree[name] = Buffer.concat(chunks);
  writeFileSync(name, tree[name]);
}
process.exit(0);
