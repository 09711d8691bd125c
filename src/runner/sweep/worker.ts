import { pack, unpack } from "../transport.ts";
import { SweepResponder } from "./protocol.ts";

const send = process.send?.bind(process);
// Users' code must not be able to answer for us by accident.
process.send = undefined;
const responder = new SweepResponder();
process.on("message", async (text: string) => send?.(pack(await responder.respond(unpack(text))), () => undefined));
// Once the parent is gone, this ends the process group, with whatever users' code has started.
process.on("disconnect", () => process.kill(process.platform === "win32" ? process.pid : -process.pid, "SIGKILL"));
