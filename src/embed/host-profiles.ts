/** Compiles the host's `profiles` option, again only when its content changes. */
import type { ProfilePackage } from "../core/profiles/definitions";
import type { ComposerInputs } from "./options";

type Inputs = NonNullable<ComposerInputs["profiles"]>;

const bytesIn = (input: unknown): Uint8Array | undefined =>
  input instanceof ArrayBuffer ? new Uint8Array(input) : input instanceof Uint8Array ? input : undefined;

function isSameInput(left: unknown, right: unknown): boolean {
  if (left === right) return true;
  const [one, other] = [bytesIn(left), bytesIn(right)];
  if (one && other) return one.length === other.length && one.every((byte, index) => byte === other[index]);
  return !one && !other && JSON.stringify(left) === JSON.stringify(right);
}

const isSameList = (left: Inputs, right: Inputs): boolean =>
  left === right ||
  (left.length === right.length && Array.from(left).every((item, index) => isSameInput(item, right[index])));

export class HostProfiles {
  #inputs: Inputs = [];
  /** Rejects where the option cannot be used. */
  loading: Promise<readonly ProfilePackage[]> = Promise.resolve([]);
  packages: readonly ProfilePackage[] | undefined;
  /** From 0 to 1, while they load. */
  progress: number | undefined;
  failure: Error | undefined;

  constructor(
    private readonly onChange: () => void,
    private readonly onError: (error: Error) => void,
  ) {}

  /** What is still loading is then never reported. */
  close(): void {
    this.loading = Promise.resolve([]);
  }

  update({ profiles: given, version }: ComposerInputs): void {
    const profiles = given ?? [];
    const isSame = isSameList(profiles, this.#inputs);
    this.#inputs = profiles;
    if (isSame) return;
    const settle = (packages: readonly ProfilePackage[] | undefined, failure: Error | undefined): void => {
      if (this.loading !== loading) return;
      Object.assign(this, { packages, failure, progress: undefined });
      this.onChange();
      if (failure) this.onError(failure);
    };
    const onProgress = (share: number): void => {
      if (this.loading !== loading) return;
      this.progress = share;
      this.onChange();
    };
    const loading = import("../core/profiles/read-profiles").then(({ readProfiles }) =>
      readProfiles(profiles, { version, onProgress }),
    );
    this.loading = loading;
    this.progress = 0;
    loading.then(
      (packages) => {
        const reasons = packages.flatMap(({ unusable }) =>
          unusable.map(({ url, reason }) => `${url} cannot be used. ${reason}`),
        );
        settle(packages, reasons.length > 0 ? new Error(reasons.join(" ")) : undefined);
      },
      (cause: Error) => settle(undefined, new Error(`The “profiles” option could not be loaded. ${cause.message}`)),
    );
  }
}
