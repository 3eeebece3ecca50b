import { createRequire } from 'node:module';
import { Box3, Mesh, type MeshStandardMaterial, type Object3D } from 'three';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';

interface Validator {
  validateBytes(bytes: Uint8Array): Promise<{ issues: { messages: { severity: number; code: string }[] } }>;
}

const validator = createRequire(import.meta.url)('gltf-validator') as Validator;
const WARNING = 1;

/** The errors and warnings of Khronos's validator. */
export async function glbFaults(bytes: Uint8Array): Promise<string[]> {
  const { issues } = await validator.validateBytes(new Uint8Array(bytes));
  return issues.messages.filter(({ severity }) => severity <= WARNING).map(({ code }) => code);
}

export interface GlbElement {
  guid: string;
  /** The least and then the greatest corner, to the millimetre, with Y up. */
  bounds: number[];
  colors: string[];
}

/** The elements of a GLB by name, as three.js reads them. A name that repeats gets the GlobalId after it. */
export async function glbElements(bytes: Uint8Array): Promise<Record<string, GlbElement>> {
  const { scene } = await new GLTFLoader().parseAsync(new Uint8Array(bytes).buffer, '');
  scene.updateMatrixWorld(true);
  const elements: Record<string, GlbElement> = {};
  scene.traverse((node: Object3D) => {
    if (!node.userData.GlobalId) return;
    const { min, max } = new Box3().setFromObject(node, true);
    const colors: string[] = [];
    node.traverse(
      (part) => part instanceof Mesh && colors.push(`#${(part.material as MeshStandardMaterial).color.getHexString()}`),
    );
    const bounds = [...min, ...max].map((value) => Math.round(value * 1000) / 1000 + 0);
    const { name, GlobalId: guid } = node.userData as Record<string, string>;
    elements[name in elements ? `${name} ${guid}` : name] = { guid, bounds, colors };
  });
  return elements;
}
