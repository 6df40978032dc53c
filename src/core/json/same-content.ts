/** For small plain values that are built anew each time. Key order counts, unlike in `isSameValue`. */
export const sameContent = (left: unknown, right: unknown): boolean =>
  left === right || JSON.stringify(left) === JSON.stringify(right);
