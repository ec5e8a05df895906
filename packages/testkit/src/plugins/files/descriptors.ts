import { type Handle, internals } from "./internals.js";

interface OpenFile {
  readonly owner: Descriptors;
  readonly path: unknown;
  readonly identity: string | undefined;
  readonly handle: Handle | undefined;
}

/** For all runs at once, since a descriptor may be closed from anywhere and its number is then used again. */
const openFiles = new Map<number, OpenFile>();

export function forgetDescriptor(fd: unknown): void {
  openFiles.delete(fd as number);
}

export function pathOfDescriptor(fd: number): unknown {
  return openFiles.get(fd)?.path;
}

/** What one run has opened, so that what it abandons can be closed. */
export class Descriptors {
  readonly folders = new Set<Handle>();
  readonly streams = new Set<{ fd: number | null }>();
  private isReleased = false;

  add(file: number | Handle, path: unknown): void {
    const [fd, handle] = typeof file === "number" ? [file] : [file.fd, file];
    if (fd !== undefined) openFiles.set(fd, { owner: this, path, identity: identify(fd), handle });
    if (this.isReleased) void this.closeAll();
  }

  async closeAll(): Promise<void> {
    this.isReleased = true;
    const abandoned = new Map([...openFiles].filter(([, { owner }]) => owner === this));
    // A stream that somebody keeps must not write to the next file that gets its number.
    for (const stream of this.streams) if (abandoned.has(stream.fd ?? -1)) stream.fd = null;
    const closings = [...abandoned].map(async ([fd, { handle, identity }]) => {
      openFiles.delete(fd);
      if (handle !== undefined) return handle.fd === fd && handle.close();
      // Native code may have closed it unseen.
      if (identify(fd) === identity) internals().fs.closeSync(fd);
      return undefined;
    });
    const folders = [...this.folders].map(closeFolder);
    this.folders.clear();
    await Promise.allSettled([...closings, ...folders]);
  }
}

function closeFolder(folder: Handle): Promise<unknown> {
  return new Promise((oncomplete) => {
    folder.close(Object.assign(new (internals().binding.FSReqCallback)(), { oncomplete }));
  });
}

function identify(fd: number): string | undefined {
  try {
    const { dev, ino } = internals().fs.fstatSync(fd);
    return `${dev}:${ino}`;
  } catch {
    return undefined;
  }
}
