// Downloads the kit's archives.
import { Files, join, unpack } from "./files";
import { Platform } from "./platform";
import { Asset, downloadError, OnProgress } from "./types";

export class Downloads {
  private readonly kept = new Map<string, Files>();

  constructor(private readonly platform: Platform) {}

  /** Fetches those of the archives that are not here yet. If one fails, the others are kept. */
  async fetch(assets: Asset[], progress: OnProgress): Promise<void> {
    const missing = assets.filter((asset) => !this.kept.has(asset.file));
    const total = missing.reduce((sum, asset) => sum + asset.bytes, 0);
    let loaded = 0;
    const count = (more: number) => progress({ stage: "download", loaded: loaded += more, total });
    const outcomes = await Promise.allSettled(missing.map((asset) => this.fetchOne(asset, count)));
    for (const outcome of outcomes) {
      if (outcome.status === "rejected") throw outcome.reason;
    }
  }

  get(asset: Asset): Files {
    return this.kept.get(asset.file)!;
  }

  /** Hands over an archive that is needed only once, so that its memory can be freed. */
  take(asset: Asset): Files {
    const files = this.get(asset);
    this.kept.delete(asset.file);
    return files;
  }

  /** Tries twice, since the browser may have kept a damaged copy. */
  private async fetchOne(asset: Asset, count: (bytes: number) => void): Promise<void> {
    let left = asset.bytes;
    const attempt = async (afresh: boolean) => {
      const response = await this.platform.open(asset.file, afresh);
      if (!response.ok) throw new Error(`the site answered ${response.status}`);
      const reader = response.body!.getReader();
      const chunks: Uint8Array[] = [];
      for (let next = await reader.read(); !next.done; next = await reader.read()) {
        chunks.push(next.value);
        count(Math.min(left, next.value.length));
        left = Math.max(0, left - next.value.length);
      }
      return unpack(join(chunks));
    };
    try {
      this.kept.set(asset.file, await attempt(false).catch(() => attempt(true)));
    } catch (error) {
      throw downloadError(asset.file, error);
    }
  }
}
