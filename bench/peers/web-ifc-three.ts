import {
  AmbientLight,
  Box3,
  DirectionalLight,
  PerspectiveCamera,
  Scene,
  Sphere,
  WebGLRenderer,
  type Mesh,
} from 'three';
import { IFCOPENINGELEMENT, IFCSPACE } from 'web-ifc';
import { IFCLoader } from 'web-ifc-three/IFCLoader.js';

async function load(bytes: ArrayBuffer): Promise<Mesh> {
  const loader = new IFCLoader();
  await loader.ifcManager.setWasmPath('/');
  await loader.ifcManager.parser.setupOptionalCategories({ [IFCSPACE]: false, [IFCOPENINGELEMENT]: false });
  return loader.parse(bytes);
}

/** Gives the number of indices. */
export async function open(bytes: ArrayBuffer): Promise<number> {
  return (await load(bytes)).geometry.index?.count ?? 0;
}

/** Milliseconds for each frame of a turn around the whole model, until its pixels are there. */
export async function orbit(
  bytes: ArrayBuffer,
  width: number,
  height: number,
  frames: number,
): Promise<{ times: number[]; triangles: number }> {
  const model = await load(bytes);
  const scene = new Scene().add(model, new AmbientLight(0xffffff, 0.5), new DirectionalLight(0xffffff, 1));
  const renderer = new WebGLRenderer({ antialias: true });
  renderer.setSize(width, height);
  document.body.append(renderer.domElement);
  const { center, radius } = new Box3().setFromObject(model).getBoundingSphere(new Sphere());
  const camera = new PerspectiveCamera(45, width / height, radius / 100, radius * 10);
  const distance = radius / Math.sin((camera.fov * Math.PI) / 360);
  const gl = renderer.getContext();
  const times: number[] = [];
  for (let frame = 0; frame < frames; frame++) {
    await new Promise(requestAnimationFrame);
    camera.position.setFromSphericalCoords(distance, Math.PI / 3, frame / 20).add(center);
    camera.lookAt(center);
    const start = performance.now();
    renderer.render(scene, camera);
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
    times.push(performance.now() - start);
  }
  return { times, triangles: renderer.info.render.triangles };
}
