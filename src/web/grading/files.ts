// Bytes, and the kit's archives.

export type Files = Map<string, Uint8Array>;

export const encode = (text: string): Uint8Array => new TextEncoder().encode(text);
export const decode = (bytes?: Uint8Array): string => new TextDecoder().decode(bytes);

export function join(chunks: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  let place = 0;
  for (const chunk of chunks) {
    whole.set(chunk, place);
    place += chunk.length;
  }
  return whole;
}

/** The files of a .tar.gz. Some hosts send one already unzipped. */
export async function unpack(bytes: Uint8Array): Promise<Files> {
  if (bytes[0] === 0x1f && bytes[1] === 0x8b) {
    const stream = new Response(bytes).body!.pipeThrough(new DecompressionStream("gzip"));
    bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  }
  const files: Files = new Map();
  let place = 0;
  const field = (offset: number, size: number) =>
    decode(bytes.subarray(place + offset, place + offset + size)).split("\0")[0];
  while (bytes[place] !== 0) {
    if (field(257, 5) !== "ustar") throw new Error("it is damaged");
    const size = parseInt(field(124, 12), 8);
    if (field(156, 1) === "0") {
      const name = [field(345, 155), field(0, 100)].filter(Boolean).join("/");
      files.set(name, bytes.subarray(place + 512, place + 512 + size));
    }
    place += 512 + Math.ceil(size / 512) * 512;
  }
  return files;
}
