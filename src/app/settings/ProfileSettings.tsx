import { type ReactNode, useState } from "react";
import { PackageGaps } from "../../composer/profiles/PackageGaps";
import { PROFILES } from "../../composer/profiles/use-own-packages";
import { useSetting } from "../../composer/settings/use-setting";
import { useAction } from "../../composer/state/use-action";
import type { ProfilePackage } from "../../core/profiles/definitions";
import { counted } from "../../core/words/lists-and-plurals";
import { packageName, withPackages } from "../../services/profiles/stored-packages";
import { Button } from "../../ui/Button";
import { ConfirmDialog } from "../../ui/ConfirmDialog";
import { FileButton } from "../../ui/FileButton";

const LARGEST_FILE_MB = 100;

function contentsOf({ profiles, valueSets }: ProfilePackage): string {
  const templates = profiles.filter(({ type }) => type === "Composition").length;
  return [
    counted(profiles.length, "profile"),
    counted(templates, "template"),
    counted(Object.keys(valueSets).length, "code list"),
  ].join(", ");
}

async function bytesOf(file: File): Promise<ArrayBuffer> {
  if (file.size > LARGEST_FILE_MB * 2 ** 20) throw new Error(`“${file.name}” is larger than ${LARGEST_FILE_MB} MB.`);
  return file.arrayBuffer();
}

export function ProfileSettings(): ReactNode {
  const [packages, change] = useSetting(PROFILES);
  const { run, failure, isPending } = useAction("The profiles could not be loaded");
  const [progress, setProgress] = useState<number>();
  const [toRemove, setToRemove] = useState<ProfilePackage>();

  async function load(files: readonly File[]): Promise<void> {
    setProgress(undefined);
    const { readProfiles } = await import("../../core/profiles/read-profiles");
    const added = await readProfiles(await Promise.all(files.map(bytesOf)), { onProgress: setProgress });
    await change((present) => withPackages(present, added));
  }
  const remove = ({ name, version }: ProfilePackage): void =>
    run(() => change((present) => present.filter((other) => other.name !== name || other.version !== version)));

  return (
    <>
      <p className="text-muted">
        A receiver's rules, as a FHIR package (.tgz) or as StructureDefinitions and their code lists in JSON. Forms and
        checks follow them, and a profile of a document becomes a template. The International Patient Summary is built
        in.
      </p>
      {packages.length > 0 && (
        <ul aria-label="Loaded profiles" className="divide-y divide-line rounded-lg border border-line">
          {packages.map((source) => (
            <li key={`${source.name} ${packageName(source)}`} className="px-3 py-2">
              <div className="flex items-baseline gap-3">
                <bdi className="min-w-0 flex-1 font-semibold wrap-anywhere">{packageName(source)}</bdi>
                <Button look="link" aria-label={`Remove ${packageName(source)}`} onPress={() => setToRemove(source)}>
                  Remove
                </Button>
              </div>
              <p className="text-muted text-sm">{contentsOf(source)}.</p>
              <PackageGaps source={source} own={packages} />
            </li>
          ))}
        </ul>
      )}
      <div className="flex items-center gap-3">
        <FileButton allowsMultiple onChosen={(files) => run(() => load(files))}>
          Load profiles
        </FileButton>
        {isPending && <progress aria-label="Loading profiles" value={progress} className="flex-1 accent-accent" />}
      </div>
      {toRemove && (
        <ConfirmDialog
          title={`Remove “${toRemove.title}”?`}
          action="Remove"
          onConfirm={() => remove(toRemove)}
          onClose={() => setToRemove(undefined)}
        >
          Documents that claim its profiles stay as they are, and are no longer checked by them.
        </ConfirmDialog>
      )}
      {failure}
    </>
  );
}
