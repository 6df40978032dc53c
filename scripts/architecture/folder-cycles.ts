/**
 * Finds cycles among folders. Biome has no rule for them, and dependency-cruiser's misses those that pass through a
 * subfolder, or run between a folder's own files and its subfolder.
 */

export interface Import {
  readonly from: string;
  readonly to: string;
}

/** The two children of the files' nearest common folder. A folder's own files are one child, written `folder/*`. */
function betweenFolders({ from, to }: Import): Import | undefined {
  const foldersOf = (file: string): string[] => [...file.split("/").slice(0, -1), "*"];
  const [source, target] = [foldersOf(from), foldersOf(to)];
  const fork = source.findIndex((name, depth) => name !== target[depth]);
  if (fork < 0) return undefined;
  return { from: source.slice(0, fork + 1).join("/"), to: target.slice(0, fork + 1).join("/") };
}

/** The imports that take part in a cycle, each with the step between folders that it makes. */
export function importsInFolderCycles(imports: readonly Import[]): { files: Import; folders: Import }[] {
  const steps = imports.flatMap((files) => {
    const folders = betweenFolders(files);
    return folders ? [{ files, folders }] : [];
  });
  const next = new Map<string, Set<string>>();
  for (const { folders } of steps) next.set(folders.from, (next.get(folders.from) ?? new Set()).add(folders.to));

  return steps.filter(({ folders }) => {
    const reached = new Set([folders.to]);
    for (const folder of reached) for (const other of next.get(folder) ?? []) reached.add(other);
    return reached.has(folders.from);
  });
}
