import { LintelError } from '../base/errors';
import { transformPoint } from '../base/matrix';
import { NAMESAKES_APART } from '../geometry/section/storey-plan';
import { storeysOf } from '../geometry/storeys';
import { guidOf } from '../model/elements';
import type { Entity } from '../step/entity';
import type { OpenModel } from './model';

export interface PlacedModel {
  model: OpenModel;
  /** From its world frame to the shared one. */
  matrix: readonly number[];
}

export interface NamedLevel {
  name: string;
  floor: number;
  storeys: Entity[];
}

const LISTED_STOREYS = 30;

/** The storeys that a name means, in all models. They must be level with each other. */
export function findLevel(models: readonly PlacedModel[], wanted: string): NamedLevel {
  const all = models.flatMap(({ model: { file }, matrix }) =>
    storeysOf(file).map(({ id, name, origin }) => {
      return { name, floor: transformPoint(matrix, origin)[2], entity: file.entity(id)! };
    }),
  );
  const isLike = (name: string | undefined): boolean => plain(name ?? '') === plain(wanted);
  const found = [
    all.filter(({ name, entity }) => name === wanted || guidOf(entity) === wanted),
    all.filter(({ name }) => isLike(name)),
    all.filter(({ entity }) => plain(wanted) !== '' && isLike(entity.text('LongName'))),
  ].find((storeys) => storeys.length > 0);
  if (!found)
    throw noSuchStorey(
      wanted,
      all.toSorted((a, b) => a.floor - b.floor),
    );

  const [{ name, floor }] = found;
  if (found.some((other) => Math.abs(other.floor - floor) >= NAMESAKES_APART)) {
    const choices = found.slice(0, LISTED_STOREYS).map((one) => `${guidOf(one.entity)} (at ${one.floor.toFixed(2)} m)`);
    const message = `${found.length} storeys are named "${wanted}". Give a GlobalId: ${choices.join(', ')}.`;
    throw new LintelError('ambiguous-name', message);
  }
  return { name, floor, storeys: found.map(({ entity }) => entity) };
}

const plain = (name: string): string => String(name).normalize().trim().toLowerCase();

function noSuchStorey(wanted: string, all: { name: string }[]): LintelError {
  const names = [...new Set(all.map(({ name }) => `"${name}"`))];
  const listed = names.slice(0, LISTED_STOREYS).join(', ') + (names.length > LISTED_STOREYS ? ' and more' : '');
  const advice = names.length > 0 ? `There are ${listed}.` : 'The model has none: ask for a section, such as z=1.2.';
  return new LintelError('no-such-storey', `No storey is named "${wanted}". ${advice}`);
}
