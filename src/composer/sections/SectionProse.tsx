import { type ReactNode, useContext } from "react";
import type { Section } from "../../core/document/clinical-document";
import { ownProseOf, setOwnProse } from "../../core/review/carry-marks";
import { useImageUrl } from "../files/use-image-url";
import { PhraseSourceContext } from "../phrases/PhraseSourceProvider";
import { Narrative } from "../prose/Narrative";
import { ProseEditor } from "../prose/ProseEditor";
import { useTypedPart } from "../state/use-sections";
import { useLocked, useStore } from "../state/use-store";

export function SectionProse({ section, heading }: { readonly section: Section; readonly heading: string }): ReactNode {
  const store = useStore();
  const imageUrl = useImageUrl();
  const isLocked = useLocked();
  const phrases = useContext(PhraseSourceContext);
  const prose = useTypedPart(section, ownProseOf);
  if (isLocked) return <Narrative xhtml={prose} imageUrl={imageUrl} />;
  return (
    <ProseEditor
      label={`Text of ${heading}`}
      prose={prose}
      placeholder="Write here, or type a dot for a phrase"
      phrases={phrases}
      imageUrl={imageUrl}
      onChange={(text, manner) => store.edit(setOwnProse(section.key, text), manner && `${section.key}/prose`)}
    />
  );
}
