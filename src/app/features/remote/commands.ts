import { z } from 'zod';
import type { Link } from '../../../model/elements';
import { LintelError, messageOf } from '../../../base/errors';
import type { Vec3 } from '../../../viewer/types';
import type { Viewer } from '../../../viewer/viewer';
import { service } from '../../../worker/client';
import { startColoring, stopColoring } from '../../core/coloring';
import { refsOf, setByModel, sizeOf, type ElementSet } from '../../core/element-set';
import { withContents, withParts } from '../../core/outline';
import { select } from '../../core/selection';
import { useApp, type ListedModel } from '../../core/store';
import { isolate, showAll } from '../../core/visibility';
import { closeModel } from '../../core/close-model';
import { whenLoaded } from '../../core/loads';
import { openInPage } from '../open';
import { HOME, SIDES, whenViewer } from '../viewport';
import { COMMANDS, type Arguments, type CommandName, type Reply } from '../../../protocol/commands';

type Elements = Pick<Arguments<'select'>, 'guids' | 'where'>;
export type ReportedElement = Link & { model: string };

const remote = service('remote');
const DIRECTIONS = new Map([
  ['home', HOME],
  ...Object.entries(SIDES).map(([name, side]) => [name.toLowerCase(), side] as [string, Vec3]),
]);

const givenModels = new Set<number>();
/** A program learns nothing of a file that the person dropped on the viewer. */
const reachableModels = (): ListedModel[] =>
  useApp.getState().models.filter(({ id, url }) => url || givenModels.has(id));
const namesElements = ({ guids, where }: Elements): boolean => guids !== undefined || where !== undefined;

async function find({ guids = [], where }: Elements): Promise<{ elements: ElementSet; missing: string[] }> {
  const models = reachableModels();
  const found = await Promise.all(models.map(({ id }) => remote.find(id, guids, where)));
  const known = new Set(found.flatMap((each) => each.guids));
  return {
    elements: setByModel(models.map(({ id }, position) => [id, found[position].ids])),
    missing: guids.filter((guid) => !known.has(guid)),
  };
}

async function runningViewer(): Promise<Viewer> {
  const viewer = useApp.getState().models.length > 0 ? await whenViewer() : null;
  if (!viewer) throw new LintelError('no-view', 'Nothing is drawn: no model is open, or this browser has no WebGL.');
  return viewer;
}

export async function selectedElements(): Promise<ReportedElement[]> {
  const { selection } = useApp.getState();
  const lists = reachableModels().map(async ({ id, name }) =>
    (await remote.describe(id, selection.get(id) ?? [])).map((link) => ({ ...link, model: name })),
  );
  return (await Promise.all(lists)).flat();
}

async function base64Of(blob: Blob): Promise<string> {
  const reader = new FileReader();
  reader.readAsDataURL(blob);
  await new Promise((resolve) => (reader.onloadend = resolve));
  return (reader.result as string).split(',')[1];
}

const HANDLERS: { [Name in CommandName]: (args: Arguments<Name>) => Promise<object> } = {
  async load({ url, file, add }) {
    const source = file ? new File([file], file instanceof File ? file.name : 'model.ifc') : url;
    if (!source) throw new LintelError('usage', 'load needs a url or a file.');
    const before = reachableModels();
    const opened = await openInPage(source);
    for (const model of opened) givenModels.add(model);
    // Only now, so that a failed load leaves the view as it was.
    for (const { id } of add ? [] : before) if (!opened.includes(id)) await closeModel(id);
    await whenLoaded();
    if (!add) (await whenViewer())?.fit(undefined, { animate: false });
    return { models: reachableModels().map(({ name }) => name) };
  },
  async select(args) {
    const { elements, missing } = await find(args);
    select(elements);
    if (args.zoom && elements.size > 0) (await runningViewer()).fit(refsOf(withParts(elements)), { animate: false });
    return { count: sizeOf(elements), missing };
  },
  async isolate(args) {
    const { elements, missing } = await find(args);
    if (elements.size > 0) isolate(withContents(elements), args.ghost);
    else if (!namesElements(args)) showAll();
    return { count: sizeOf(elements), missing };
  },
  async color({ groups, ghost }) {
    const found = await Promise.all(groups.map(find));
    const colored = found.map(({ elements }, position) => ({
      elements: withParts(elements),
      color: groups[position].color,
    }));
    const overlay = { groups: colored, rest: ghost ? ('ghost' as const) : undefined };
    if (groups.length === 0) stopColoring('remote');
    else startColoring({ owner: 'remote', by: parent === window ? 'your assistant' : 'this site', overlay });
    return { counts: found.map(({ elements }) => sizeOf(elements)), missing: found.flatMap(({ missing }) => missing) };
  },
  async camera(args) {
    const { position, target, side, projection } = args;
    const viewer = await runningViewer();
    if (Boolean(position) !== Boolean(target) || (position && position.join() === target?.join())) {
      throw new LintelError('usage', 'Give both position and target, and make them differ.');
    }
    if (projection) viewer.navigator.setProjection(projection);
    if (position) {
      viewer.setCamera(
        { position: position as Vec3, target: target as Vec3, projection: viewer.getCamera().projection },
        { animate: false },
      );
    } else if (side || namesElements(args) || !projection) {
      const elements = namesElements(args) ? refsOf(withParts((await find(args)).elements)) : undefined;
      if (!viewer.fit(elements, { from: side && DIRECTIONS.get(side), animate: false })) {
        throw new LintelError('no-such-element', 'None of these elements has a shape to look at.');
      }
    }
    return { camera: viewer.getCamera() };
  },
  async view() {
    const camera = useApp.getState().models.length > 0 ? (await whenViewer())?.getCamera() : undefined;
    return {
      models: reachableModels().map(({ name }) => name),
      selection: await selectedElements(),
      camera: camera ?? null,
    };
  },
  async screenshot() {
    return { png: await base64Of(await (await runningViewer()).screenshot()) };
  },
};

async function perform(name: CommandName, args: unknown): Promise<Reply> {
  try {
    const parsed = COMMANDS[name].safeParse(args);
    if (!parsed.success) throw new LintelError('usage', z.prettifyError(parsed.error));
    await whenLoaded();
    return { result: await HANDLERS[name](parsed.data as never) };
  } catch (error) {
    return { error: { code: error instanceof LintelError ? error.code : 'internal', message: messageOf(error) } };
  }
}

let lastCommand: Promise<unknown> = Promise.resolve();

/** Runs commands one after another, so that a caller need not wait between them. It never rejects. */
export function runCommand(name: CommandName, args: unknown): Promise<Reply> {
  const reply = lastCommand.then(() => perform(name, args));
  lastCommand = reply;
  return reply;
}
