import { startTransition, useEffect, useState } from "react";

const AT_FIRST = 12;
const AT_A_TIME = 20;

/** Counts up to `total` in short steps, so that a long list fills in without holding up the first keys. */
export function useGrowingCount(total: number): number {
  const [count, setCount] = useState(AT_FIRST);
  useEffect(() => {
    if (count >= total) return;
    const timer = setTimeout(() => startTransition(() => setCount(count + AT_A_TIME)), 30);
    return () => clearTimeout(timer);
  }, [count, total]);
  return count;
}
