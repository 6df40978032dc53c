import { OctagonX } from "lucide-react";
import { lazy, type ReactNode, Suspense } from "react";
import { replacesAnother } from "../../core/document/amend-relation";
import { isSealed } from "../../core/document/sealed";
import { ENTERED_IN_ERROR, isEnteredInError } from "../../core/letter/presentation";
import { lapsedName } from "../../core/review/attester-notes";
import { distinct } from "../../core/words/joining";
import { listed } from "../../core/words/lists-and-plurals";
import { ErrorBoundary } from "../../ui/ErrorBoundary";
import { Notice } from "../../ui/Notice";
import { useDocument } from "../state/use-store";

const SignatureNotice = lazy(async () => ({ default: (await import("./SignatureNotice")).SignatureNotice }));
const ReplacementNotice = lazy(async () => ({ default: (await import("./ReplacementNotice")).ReplacementNotice }));

/** Where the document stands: retracted, signed, or in the place of another. */
export function SigningNotices(): ReactNode {
  const isRetracted = useDocument(isEnteredInError);
  const isSigned = useDocument(isSealed);
  const isReplacement = useDocument(replacesAnother);
  const lapsed = useDocument(({ lapsedAttesters = [] }) => listed(distinct(lapsedAttesters.map(lapsedName))));
  const key = useDocument(({ compositionKey }) => compositionKey);
  return (
    <>
      {isRetracted && (
        <p role="alert" className="flex items-center gap-2 bg-danger px-4.5 py-2.5 font-bold text-lg text-surface">
          <OctagonX aria-hidden size={20} className="shrink-0" /> {ENTERED_IN_ERROR}
        </p>
      )}
      {lapsed && (
        <Notice tone="caution" role="status" className="border-line border-b px-4.5">
          This is no longer the text that {lapsed} attested, so downloads and prints leave that attestation out. Renew
          or withdraw it when you review and sign.
        </Notice>
      )}
      <ErrorBoundary what="The signature">
        <Suspense>{isSigned && <SignatureNotice />}</Suspense>
      </ErrorBoundary>
      <ErrorBoundary what="The comparison">
        <Suspense>{isReplacement && <ReplacementNotice key={key} />}</Suspense>
      </ErrorBoundary>
    </>
  );
}
