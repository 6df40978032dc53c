/** The public API of `fhir-composer`. */
import { type CSSProperties, type ReactNode, type Ref, useImperativeHandle, useLayoutEffect, useRef } from "react";
import { type MountedComposer, mountComposer } from "./mount";
import type { ComposerHandle, ComposerOptions } from "./options.js";

export type * from "./options.js";

export interface FhirComposerProps extends ComposerOptions {
  readonly ref?: Ref<ComposerHandle>;
  /** For the element around the composer, which fills its height. */
  readonly className?: string;
  readonly style?: CSSProperties;
}

export function FhirComposer({ ref, className, style, ...options }: FhirComposerProps): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  const composer = useRef<MountedComposer>(undefined);

  useLayoutEffect(() => {
    const mounted = element.current ? mountComposer(element.current) : undefined;
    composer.current = mounted;
    return () => mounted?.unmount();
  }, []);
  useLayoutEffect(() => composer.current?.update(options));
  useImperativeHandle(ref, () => {
    const missing = (): Promise<never> => Promise.reject(new Error("The composer is not mounted."));
    return {
      getBundle: () => composer.current?.getBundle() ?? missing(),
      getJson: () => composer.current?.getJson() ?? missing(),
    };
  }, []);

  return <div ref={element} className={className} style={style} />;
}
