// Runs the `compare` program under node: run-wasm.mjs FILE.wasm [ARGS...]
import { readFileSync } from "node:fs";

const [file, ...args] = process.argv.slice(2);
const bytes = (start, length) => new Uint8Array(instance.exports.memory.buffer, start, length);
const host = {
  write: (start, length) => console.log(new TextDecoder().decode(bytes(start, length))),
  read_arguments: (start, room) => new TextEncoder().encodeInto(args.join(" "), bytes(start, room)).written,
  now: () => performance.now() / 1000,
};
const { instance } = await WebAssembly.instantiate(readFileSync(file), { host });
process.exitCode = instance.exports.main(0, 0);
