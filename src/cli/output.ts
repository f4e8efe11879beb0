// What the command prints. Unlike console.log, it fails unless every byte is written.
import { writeFileSync } from "node:fs";
import { Socket } from "node:net";
import { InputError } from "../library/input-error";
import { reasonOf } from "./file-refusal";

export async function print(text: string, to: "stdout" | "stderr" = "stdout"): Promise<void> {
  const stream: NodeJS.WritableStream & { fd: number } = process[to];
  const { fd } = stream;
  try {
    // Node's stream for a file or a device takes a part of the text for the whole.
    if (stream instanceof Socket) await send(stream, `${text}\n`);
    else writeFileSync(fd, `${text}\n`);
  } catch (error) {
    throw new InputError(`The output could not be written whole: ${reasonOf(error)}.`);
  }
}

/** To a pipe or a terminal. */
function send(stream: Socket, text: string): Promise<void> {
  return new Promise((resolve, reject) => {
    // A failure is also an event, which without a listener would end the process.
    stream.once("error", reject);
    stream.write(text, (error) => (error ? reject(error) : resolve()));
  });
}
