import type { ReactNode } from "react";
import { OwnPhrases } from "../../composer/phrases/OwnPhrases";
import { useSetting } from "../../composer/settings/use-setting";
import { useAction } from "../../composer/state/use-action";
import type { DeviceStorage } from "../../services/storage/device-storage";
import { Button } from "../../ui/Button";
import { Dialog } from "../../ui/Dialog";
import { AuthorSettings } from "./AuthorSettings";
import { TERMINOLOGY, THEME } from "./app-settings";
import { HabitSettings } from "./HabitSettings";
import { ProfileSettings } from "./ProfileSettings";
import { RememberedNames } from "./RememberedNames";
import { StorageSettings } from "./StorageSettings";
import { TemplateSettings } from "./TemplateSettings";
import { TerminologySettings } from "./TerminologySettings";
import { ThemeSettings } from "./ThemeSettings";

interface SettingsDialogProps {
  readonly storage: DeviceStorage | undefined;
  readonly onClose: () => void;
}

function Topic({ title, children }: { readonly title: string; readonly children: ReactNode }): ReactNode {
  return (
    <section aria-label={title} className="flex flex-col gap-2 border-line border-t pt-3">
      <h3 className="font-semibold text-lg">{title}</h3>
      {children}
    </section>
  );
}

export function SettingsDialog({ storage, onClose }: SettingsDialogProps): ReactNode {
  const [theme, changeTheme] = useSetting(THEME);
  const [terminology, changeTerminology] = useSetting(TERMINOLOGY);
  const { run, failure } = useAction("The setting could not be stored");
  return (
    <Dialog title="Settings" onClose={onClose} actions={<Button onPress={onClose}>Close</Button>}>
      <Topic title="Author">
        <AuthorSettings />
      </Topic>
      <Topic title="Quick entry">
        <HabitSettings />
        <RememberedNames />
      </Topic>
      <Topic title="Templates">
        <TemplateSettings />
      </Topic>
      <Topic title="Profiles">
        <ProfileSettings />
      </Topic>
      <Topic title="Phrases">
        <OwnPhrases />
      </Topic>
      <Topic title="Appearance">
        <ThemeSettings value={theme} onChange={(value) => run(() => changeTheme(() => value))} />
      </Topic>
      <Topic title="Terminology">
        <TerminologySettings value={terminology} onChange={(value) => run(() => changeTerminology(() => value))} />
      </Topic>
      <Topic title="Storage">
        <StorageSettings storage={storage} />
      </Topic>
      <Topic title="About">
        <p className="text-muted">
          Holds content from HL7, LOINC®, SNOMED CT®, UCUM and RxNorm.{" "}
          <a href="NOTICE.txt" target="_blank" rel="noopener" className="text-accent underline">
            Notices
          </a>
        </p>
      </Topic>
      {failure}
    </Dialog>
  );
}
