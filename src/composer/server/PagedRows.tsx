import type { ReactNode } from "react";
import { Button } from "../../ui/Button";
import { Notice } from "../../ui/Notice";
import { ServerFailure } from "./ServerFailure";
import type { PagedList } from "./use-chart";

interface PagedRowsProps {
  readonly list: PagedList<unknown>;
  readonly name: string;
  /** Said only when the whole list was read. */
  readonly whenEmpty: string;
  /** The `li` elements. */
  readonly children: ReactNode;
}

/** What says that the list is incomplete stays in view below it, wherever it is scrolled to. */
export function PagedRows({ list, name, whenEmpty, children }: PagedRowsProps): ReactNode {
  const { items, warnings, error, isLoading, hasMore, loadMore } = list;
  const count = items?.length ?? 0;
  const progress = (): string => {
    if (isLoading) return "Loading…";
    if (hasMore) return `${count} shown. There are more.`;
    if (count > 0) return `${count} shown.`;
    return items && warnings.length === 0 ? whenEmpty : "";
  };
  return (
    <>
      {count > 0 && (
        <ul
          aria-label={name}
          className="relative min-h-0 divide-y divide-line overflow-y-auto rounded-lg border border-line"
        >
          {children}
        </ul>
      )}
      <div className="flex items-center gap-3 text-sm">
        <span role="status" className="text-muted">
          {progress()}
        </span>
        {hasMore && !error && (
          <Button look="link" onPress={loadMore}>
            Show more
          </Button>
        )}
      </div>
      {warnings.map((warning) => (
        <Notice key={warning} tone="caution" role="status">
          {warning}
        </Notice>
      ))}
      {error && <ServerFailure error={error} onRetry={loadMore} />}
    </>
  );
}
