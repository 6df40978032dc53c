import { CircleCheck, Info, Lock, type LucideIcon, OctagonX, TriangleAlert } from "lucide-react";
import { type ReactNode, useState } from "react";
import { statedSignature } from "../../core/letter/signature";
import type { Verification } from "../../core/signing/verification";
import { zonedDateText } from "../../core/text/date-text";
import { joined, withLeadIn } from "../../core/words/joining";
import { Button } from "../../ui/Button";
import { useDocument } from "../state/use-store";
import { SignatureDetails } from "./SignatureDetails";
import { useVerification } from "./use-verification";
import { contentStatement, namesAgree, type Statement, signerStatement } from "./verdict-wording";

const LOOKS: Readonly<Record<Statement["tone"], readonly [LucideIcon, string]>> = {
  good: [CircleCheck, "text-accent"],
  neutral: [Info, "text-ink"],
  caution: [TriangleAlert, "text-caution"],
  danger: [OctagonX, "text-danger"],
};

function StatementLine({ tone, headline, explanation }: Statement): ReactNode {
  const [Icon, color] = LOOKS[tone];
  return (
    <p className="flex gap-1.5">
      <Icon aria-hidden size={15} className={`mt-0.5 shrink-0 ${color}`} />
      <span className="min-w-0 wrap-anywhere">
        <b className={`font-semibold ${color}`}>{headline}.</b>{" "}
        {/* On a phone the headline must do, unless something is wrong. */}
        <span className={tone === "danger" ? undefined : "@max-xl:sr-only"}>{explanation}</span>
      </span>
    </p>
  );
}

function statementsOn(verification: Verification, statedName: string): Statement[] {
  const { certificate, warnings = [] } = verification;
  const caution = (headline: string, explanation: string): Statement => ({ tone: "caution", headline, explanation });
  return [
    contentStatement(verification),
    signerStatement(verification),
    ...(certificate && !namesAgree(certificate.name, statedName)
      ? [caution("The names differ", `The file says “${statedName}”, and the certificate “${certificate.name}”.`)]
      : []),
    ...(warnings.length > 0 ? [caution("Certificate dates", warnings.join(" "))] : []),
  ];
}

/** Says that the document is locked, whether its content is intact, and whether its signer is known. */
export function SignatureNotice(): ReactNode {
  const document = useDocument((current) => current);
  const { data: verification, error } = useVerification(document);
  const [isOpen, setOpen] = useState(false);
  const stated = statedSignature(document);
  if (!stated) return null;
  const background = verification?.status === "invalid" ? "bg-danger-soft" : "bg-panel";
  return (
    <section
      aria-label="Signature"
      className={`border-line border-b px-4.5 py-2 text-sm @max-xl:px-3 @max-xl:py-1 @max-xl:text-xs ${background}`}
    >
      <div className="flex flex-wrap items-center gap-x-4">
        <p className="flex min-w-0 gap-1.5 wrap-anywhere">
          <Lock aria-hidden size={15} className="mt-0.5 shrink-0" />
          <span>
            <b className="font-semibold">Locked.</b>{" "}
            {joined(", ", [withLeadIn("Stated signer: ", stated.who), zonedDateText(stated.when)])}
          </span>
        </p>
        {verification && (
          <Button look="link" onPress={() => setOpen(true)}>
            Signature details
          </Button>
        )}
      </div>
      <div role="status" className="flex flex-wrap gap-x-6 gap-y-0.5">
        {verification
          ? statementsOn(verification, stated.who).map((item) => <StatementLine key={item.headline} {...item} />)
          : !error && "Checking the signature…"}
        {error && <StatementLine tone="caution" headline="Signature cannot be checked" explanation={error.message} />}
      </div>
      {isOpen && verification && (
        <SignatureDetails stated={stated} verification={verification} onClose={() => setOpen(false)} />
      )}
    </section>
  );
}
