import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { type ReactNode, useEffect, useState } from "react";
import { addSection } from "../../core/document/section-edits";
import { loadGuide, type ProfileGuide } from "../../core/guide/profile-guide";
import { sectionFrom } from "../../core/templates/new-document";
import type { SectionTemplate } from "../../core/templates/templates";
import { listed } from "../../core/words/lists-and-plurals";
import { packageName } from "../../services/profiles/stored-packages";
import { Button } from "../../ui/Button";
import { Dialog } from "../../ui/Dialog";
import { Menu, MenuItem } from "../../ui/Menu";
import { Notice } from "../../ui/Notice";
import { showSection } from "../state/navigation";
import { sameItems, useDocument, useLocked, useStore } from "../state/use-store";
import { PackageGaps } from "./PackageGaps";
import { useOwnPackages } from "./use-own-packages";

function SectionChoices({ guide }: { readonly guide: ProfileGuide }): ReactNode {
  const store = useStore();
  const add = (template: SectionTemplate): void => {
    const section = sectionFrom(template);
    store.edit(addSection(section));
    showSection(store, section.key, "prose");
  };
  // Only a section's code decides, so typing does not draw the menu again.
  useDocument(({ sections }) => sections.map(({ data }) => data.code), sameItems);
  const further = guide.furtherSections(store.document);
  if (useLocked() || further.length === 0) return null;
  return (
    <Menu trigger={<Button look="link">Add one of its sections</Button>}>
      {further.map((template) => (
        <MenuItem key={template.title} onAction={() => add(template)}>
          {template.title}
        </MenuItem>
      ))}
    </Menu>
  );
}

const BAR = "border-line border-b px-4.5 py-1!";

/** Loads the profiles that the document claims, puts them into effect, and says so. */
export function FollowedProfiles({ claims }: { readonly claims: readonly string[] }): ReactNode {
  const store = useStore();
  const own = useOwnPackages();
  const model = useDocument((document) => document.model);
  const [showsDetails, setShowsDetails] = useState(false);
  const { data, error } = useQuery({
    queryKey: ["profiles", model.version, claims, own.map(({ name, version }) => [name, version])],
    queryFn: () => loadGuide(claims, model, own),
    placeholderData: keepPreviousData,
    staleTime: Number.POSITIVE_INFINITY,
    structuralSharing: false,
    networkMode: "always",
    gcTime: 0,
  });
  const guide = data?.profiles.model === model && data.profiles.packages.length > 0 ? data : undefined;
  useEffect(() => {
    store.setGuide(guide);
    return () => store.setGuide(undefined);
  }, [store, guide]);

  if (error) {
    return (
      <Notice tone="caution" role="alert" className={BAR}>
        The forms do not follow the document's profile, which could not be loaded. {error.message}
      </Notice>
    );
  }
  const names = new Set(
    guide?.documentProfiles(store.document).map(({ guide: name, version }) => [name, version].join(" ").trim()),
  );
  if (!guide || names.size === 0) return null;
  const close = (): void => setShowsDetails(false);
  const actions = (
    <>
      <SectionChoices guide={guide} />
      <Button look="link" onPress={() => setShowsDetails(true)}>
        About the profile
      </Button>
    </>
  );
  return (
    <section aria-label="Profile">
      <Notice className={BAR} actions={actions}>
        Forms and checks follow <bdi className="font-semibold">{listed([...names])}</bdi>.
      </Notice>
      {showsDetails && (
        <Dialog title="About the profile" onClose={close} actions={<Button onPress={close}>Close</Button>}>
          <p>A field marked * is required. One marked ◆ should be filled in whenever you know it.</p>
          {guide.profiles.packages.map((source) => (
            <section key={packageName(source)}>
              <h3 className="font-semibold">{packageName(source)}</h3>
              <PackageGaps source={source} own={own} />
            </section>
          ))}
        </Dialog>
      )}
    </section>
  );
}
