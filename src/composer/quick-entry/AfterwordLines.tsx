import { X } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "../../ui/Button";
import { type Afterword, assumedText } from "./use-afterword";

interface AfterwordLinesProps {
  readonly afterword: Afterword;
  readonly heading: string;
  /** A button that was pressed is gone, and the focus needs a place. */
  onDone(): void;
}

export function AfterwordLines({ afterword, heading, onDone }: AfterwordLinesProps): ReactNode {
  const { assumed, offer, failure } = afterword;
  return (
    <>
      {assumed.length > 0 && (
        <div role="note" aria-label={`Assumed in ${heading}`} className="flex items-center gap-1 ps-3">
          <p className="min-w-0 flex-1 text-muted text-sm wrap-anywhere">{assumedText(assumed)}</p>
          <Button
            look="icon"
            aria-label={`Dismiss what was assumed in ${heading}`}
            onPress={() => {
              afterword.dismiss();
              onDone();
            }}
          >
            <X aria-hidden size={14} />
          </Button>
        </div>
      )}
      {offer && (
        <Button
          look="link"
          className="max-w-full self-start px-3 text-start text-sm wrap-anywhere"
          onPress={() => {
            afterword.remember(offer);
            onDone();
          }}
        >
          Remember “{offer.name}”
        </Button>
      )}
      {failure && (
        <p role="alert" className="px-3 text-danger text-sm">
          {failure}
        </p>
      )}
    </>
  );
}
