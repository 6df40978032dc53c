import { type ReactNode, useState } from "react";
import { EarlierDocumentsDialog } from "../../composer/server/EarlierDocumentsDialog";
import { type ListedServer, listedServersIn } from "../../services/fhir-server/listed-servers";
import { Button } from "../../ui/Button";
import { Notice } from "../../ui/Notice";
import { forgetLaunch } from "./kept-launch";
import type { Launch, Launched } from "./launch";

function launchFrom({ iss }: ListedServer): void {
  const query = new URLSearchParams(location.search);
  query.set("iss", iss);
  location.assign(`?${query}`);
}

function signOut(): void {
  forgetLaunch();
  location.reload();
}

function Connected({ launched: { name, server } }: { readonly launched: Launched }): ReactNode {
  const [isListing, setListing] = useState(false);
  return (
    <>
      <p className="min-w-48 flex-1">
        Connected to <strong>{name}</strong>. New documents are about the patient whose chart is open.
      </p>
      <Button onPress={() => setListing(true)}>Earlier documents</Button>
      <Button onPress={signOut}>Disconnect</Button>
      {isListing && <EarlierDocumentsDialog server={server} onClose={() => setListing(false)} />}
    </>
  );
}

function Offered({ config }: { readonly config: string }): ReactNode {
  let servers: ListedServer[];
  try {
    servers = listedServersIn(config);
  } catch (error) {
    return <Notice tone="danger">{error instanceof Error ? error.message : String(error)}</Notice>;
  }
  return (
    <>
      <p className="min-w-48 flex-1 text-muted">Sign in to write from a patient's chart, and save to it.</p>
      {servers.map((server) => (
        <Button key={server.iss} onPress={() => launchFrom(server)}>
          Connect to {server.name}
        </Button>
      ))}
    </>
  );
}

interface ServerCardProps {
  readonly launch: Launch | undefined;
  /** The text of a config.json that lists servers. */
  readonly config: string | undefined;
}

export function ServerCard({ launch, config }: ServerCardProps): ReactNode {
  const content = launch?.launched ? <Connected launched={launch.launched} /> : config && <Offered config={config} />;
  return (
    <>
      {launch?.failure && (
        <Notice tone="danger" role="alert">
          <strong>Not connected to a chart.</strong> {launch.failure}
        </Notice>
      )}
      {content && (
        <section
          aria-label="Chart"
          className="flex flex-wrap items-center gap-3 rounded-xl border border-line bg-surface px-5 py-4"
        >
          {content}
        </section>
      )}
    </>
  );
}
