/** The coded laboratory tests. */
import type { TestVariant } from "./known-test";
import { KNOWN_TESTS } from "./known-tests";

type CodedVariant = TestVariant & { readonly code: string };

export interface CommonTest {
  readonly name: string;
  readonly aliases: readonly string[];
  readonly variants: readonly CodedVariant[];
}

export const COMMON_TESTS: readonly CommonTest[] = KNOWN_TESTS.filter(({ category }) => category === "laboratory")
  .map(({ name, aliases, variants }) => ({
    name,
    aliases,
    variants: variants.filter((variant): variant is CodedVariant => variant.code !== undefined),
  }))
  .filter(({ variants }) => variants.length > 0);
