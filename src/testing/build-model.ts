import { createModel, type ModelBuilder, type ModelOptions } from '../author/build/model-builder';
import { openFile } from '../step/open-file';
import type { StepFile } from '../step/step-file';
import type { Ref } from '../step/values';

export interface TestPlaces {
  site: Ref;
  building: Ref;
  storey: Ref;
}

/** The bytes of a model with a site, a building and one storey, and whatever `fill` adds. Always the same bytes. */
export async function modelBytes(
  fill: (model: ModelBuilder, places: TestPlaces) => void,
  options: ModelOptions = {},
): Promise<Uint8Array<ArrayBuffer>> {
  const model = await createModel({ seed: 'test', date: new Date(0), ...options });
  const site = model.product('IfcSite', { Name: 'Site' });
  const building = model.product('IfcBuilding', { Name: 'Building', in: site });
  const storey = model.product('IfcBuildingStorey', { Name: 'Ground floor', Elevation: 0, in: building });
  fill(model, { site, building, storey });
  return model.toBytes();
}

export async function buildModel(...recipe: Parameters<typeof modelBytes>): Promise<StepFile> {
  return openFile(await modelBytes(...recipe));
}
