import { type ReactNode, useState } from "react";
import type { Upgrade } from "../../core/formats/read-resource";
import { Button } from "../../ui/Button";
import { Dialog } from "../../ui/Dialog";
import { Notice } from "../../ui/Notice";
import { SigningNotices } from "../signing/SigningNotices";
import { useDocument } from "../state/use-store";
import { ReceivedNotice } from "./ReceivedNotice";

const BAR = "border-line border-b px-4.5";

function Sentences({ title, items }: { readonly title: string; readonly items: readonly string[] }): ReactNode {
  return (
    <section>
      <h3 className="font-semibold">{title}</h3>
      <ul className="list-disc ps-5 text-sm">
        {(items.length > 0 ? items : ["Nothing."]).map((item) => (
          <li key={item}>{item}</li>
        ))}
      </ul>
    </section>
  );
}

function UpgradeNotice({ upgrade, isEdited }: { readonly upgrade: Upgrade; readonly isEdited: boolean }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const close = (): void => setOpen(false);
  const see = (
    <Button look="link" onPress={() => setOpen(true)}>
      {isEdited ? "See what changed" : "See what would change"}
    </Button>
  );
  return (
    <>
      <Notice tone={isEdited ? "caution" : "neutral"} role="status" className={BAR} actions={see}>
        {isEdited
          ? `Your edit upgraded this document from FHIR ${upgrade.from} to STU3.`
          : `This document is in FHIR ${upgrade.from}. Editing it upgrades it to STU3.`}
      </Notice>
      {isOpen && (
        <Dialog title="Upgrade to STU3" onClose={close} actions={<Button onPress={close}>Close</Button>}>
          <Sentences title="Changed" items={upgrade.changed} />
          <Sentences title="Kept as it was" items={upgrade.kept} />
        </Dialog>
      )}
    </>
  );
}

/** What the user should know about the file that was opened, and about what editing does to it. */
export function FileNotices(): ReactNode {
  const source = useDocument((document) => document.source);
  const isEdited = useDocument(({ revision }) => revision !== undefined);
  return (
    <>
      {source?.notices.map((notice) => (
        <Notice key={notice} className={BAR}>
          {notice}
        </Notice>
      ))}
      {source?.upgrade && <UpgradeNotice upgrade={source.upgrade} isEdited={isEdited} />}
      <SigningNotices />
      <ReceivedNotice />
    </>
  );
}
