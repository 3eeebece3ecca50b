import type { Entity } from '../../step/entity';
import { scalesOf } from '../placement/scales';
import { Polyhedron } from '../polyhedra/polyhedron';
import type { Body } from './body';
import { orientBodies } from './orient-bodies';

/** A B-rep with voids. Exporters let a void's faces look either way, so each shell is oriented on its own. */
export function hollowBodies(brep: Entity, readShell: (shell: Entity) => Body[]): Body[] {
  const readOutward = (shell: Entity): Body[] => orientBodies(readShell(shell), scalesOf(brep.file).length);
  const [first, ...others] = brep.refs('Outer').flatMap(readOutward);
  if (!first) return [];
  const cavities = brep.refs('Voids').flatMap(readOutward);
  for (const { polyhedron } of cavities) polyhedron.turnInsideOut();
  return [{ ...first, polyhedron: Polyhedron.joining([first, ...cavities].map((body) => body.polyhedron)) }, ...others];
}
