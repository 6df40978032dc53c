import { lazy, type ReactNode, Suspense, useState } from "react";
import { useProfileTemplates } from "../composer/profiles/use-profile-templates";
import { useSetting } from "../composer/settings/use-setting";
import { useHost } from "../composer/state/host";
import { OWN_TEMPLATES } from "../composer/templates/templates-setting";
import type { ClinicalDocument } from "../core/document/clinical-document";
import { FHIR_VERSIONS } from "../core/model/definitions";
import { DEFAULT_VERSION } from "../core/model/versions";
import { toTemplate } from "../core/templates/own-templates";
import { DISCHARGE_SUMMARY, TEMPLATES } from "../core/templates/templates";
import { Button } from "../ui/Button";
import { DraftList, type DraftListProps } from "./drafts/DraftList";
import type { Launch } from "./smart/launch";
import { ServerOffer } from "./smart/ServerOffer";

const SettingsDialog = lazy(async () => ({ default: (await import("./settings/SettingsDialog")).SettingsDialog }));

interface StartScreenProps {
  readonly drafts: DraftListProps;
  readonly launch: Launch | undefined;
  readonly isBusy: boolean;
  readonly onStart: (load: () => Promise<ClinicalDocument>) => void;
  readonly onOpen: () => void;
}

function Card({ title, children }: { readonly title: string; readonly children: ReactNode }): ReactNode {
  return (
    <section className="flex flex-col items-start gap-3 rounded-xl border border-line bg-surface p-5">
      <h2 className="font-semibold text-lg">{title}</h2>
      {children}
    </section>
  );
}

interface ChoiceProps<Option> {
  readonly label: string;
  readonly options: readonly Option[];
  readonly value: Option;
  readonly nameOf: (option: Option) => string;
  readonly onChange: (option: Option) => void;
}

function Choice<Option>({ label, options, value, nameOf, onChange }: ChoiceProps<Option>): ReactNode {
  return (
    <label className="flex flex-col gap-1">
      <span className="text-muted text-xs">{label}</span>
      <select
        value={nameOf(value)}
        onChange={({ target }) => onChange(options[target.selectedIndex] ?? value)}
        className="h-[34px] max-w-64 truncate rounded-lg border border-edge bg-surface px-2"
      >
        {options.map((option) => (
          <option key={nameOf(option)}>{nameOf(option)}</option>
        ))}
      </select>
    </label>
  );
}

export function StartScreen({ drafts, launch, isBusy, onStart, onOpen }: StartScreenProps): ReactNode {
  const host = useHost();
  const [own] = useSetting(OWN_TEMPLATES);
  const templates = [...TEMPLATES, ...useProfileTemplates(), ...own.map(toTemplate)];
  const [chosenTitle, setChosenTitle] = useState<string>();
  const template = templates.find(({ title }) => title === chosenTitle) ?? DISCHARGE_SUMMARY;
  const [chosenVersion, setVersion] = useState(DEFAULT_VERSION);
  const onlyVersion = template.profile?.isEssential ? template.profile.version : undefined;
  const version = onlyVersion ?? chosenVersion;
  const [isInSettings, setInSettings] = useState(false);
  const launched = launch?.launched;
  const create = async (): Promise<ClinicalDocument> => {
    if (launched) return launched.newDocument(template);
    const [{ newDocument }, { loadModel }, { rememberedAuthor }] = await Promise.all([
      import("../core/templates/new-document"),
      import("../core/model/model"),
      import("../composer/settings/author-setting"),
    ]);
    return newDocument(await loadModel(version), template, await rememberedAuthor(host));
  };
  const example = async (): Promise<ClinicalDocument> => (await import("../core/templates/example")).exampleDocument();

  return (
    <main aria-busy={isBusy} className="h-full overflow-y-auto bg-band font-sans text-base text-ink">
      <div className="mx-auto flex max-w-3xl flex-col gap-4 px-4 py-[9vh]">
        <header className="mb-3">
          <div className="flex items-center justify-between">
            <h1 className="font-bold text-[28px]">fhir-composer</h1>
            <Button onPress={() => setInSettings(true)}>Settings</Button>
          </div>
          <p className="text-lg text-muted">
            Write a clinical document and take it away as FHIR. {!launched && "It stays in this browser."}
          </p>
        </header>
        <ServerOffer launch={launch} />
        <Card title="Write">
          <div className="flex flex-wrap items-end gap-3">
            <Choice
              label="Template"
              options={templates}
              value={template}
              nameOf={({ title }) => title}
              onChange={({ title }) => setChosenTitle(title)}
            />
            {!launched && (
              <Choice
                label="FHIR version"
                options={onlyVersion ? [onlyVersion] : FHIR_VERSIONS}
                value={version}
                nameOf={String}
                onChange={setVersion}
              />
            )}
            <Button look="primary" onPress={() => onStart(create)}>
              New document
            </Button>
          </div>
        </Card>
        <div className="grid gap-4 sm:grid-cols-2">
          <Card title="Carry on with a file">
            <p className="flex-1 text-muted">
              FHIR JSON or XML from any system, or a PDF made here. You can also drop or paste it on this page.
            </p>
            <Button onPress={onOpen}>Open document</Button>
          </Card>
          <Card title="Look around first">
            <p className="flex-1 text-muted">
              A finished discharge summary for a fictitious patient, with results and a steroid taper.
            </p>
            <Button onPress={() => onStart(example)}>Open the example</Button>
          </Card>
        </div>
        <DraftList {...drafts} />
        {isInSettings && (
          <Suspense>
            <SettingsDialog storage={drafts.storage} onClose={() => setInSettings(false)} />
          </Suspense>
        )}
      </div>
    </main>
  );
}
