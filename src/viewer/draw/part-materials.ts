import { DoubleSide, GLSL3, MathUtils, RawShaderMaterial, type Texture, Uniform, Vector2 } from 'three';
import type { ElementStates } from '../scene/element-states';
import type { Chunk } from './chunk';
import type { FrameUniforms } from './frame-uniforms';
import { MAX_CUT_PLANES, partFragmentShader, partVertexShader } from './part-shaders';
import type { SurfaceImage } from './surface-image';

export type Pass = 'solid' | 'blended' | HighlightKind;
export type HighlightKind = keyof typeof HIGHLIGHTS;

export interface Look {
  pass: Pass;
  edges?: boolean;
  caps?: boolean;
  cutPlanes: number;
}

/** The opacity of a highlight's faces and lines, and the share of it that shows where something is in front. */
const HIGHLIGHTS = {
  hovered: { faces: 0.2, lines: 0.9, seeThrough: 0.15 },
  selected: { faces: 0, lines: 0.75, seeThrough: 0.5 },
};

/**
 * Sloping faces are set back, so that their own edges are not half buried in them. From afar a pixel is as deep as a
 * roof's covering, and the edges of the rafters would come through: so there it is limited in metres.
 */
const SET_BACK = { metres: 0.004, leastPixels: 0.05, mostPixels: 0.6 };

/** One model's materials, each made when first needed. Every option is compiled in, to keep the shaders cheap. */
export class PartMaterials {
  private readonly states = new Uniform<Texture | null>(null);
  private readonly restFlag = new Uniform(0);
  private readonly materials = new Map<string, RawShaderMaterial>();
  private readonly images = new Map<number, SurfaceImage>();
  private setBack = SET_BACK.mostPixels;

  constructor(private readonly shared: FrameUniforms) {}

  /** `pixel` is the metres that a pixel covers in the middle of the view. */
  follow(states: ElementStates, pixel: number): void {
    this.setBack = MathUtils.clamp(SET_BACK.metres / pixel, SET_BACK.leastPixels, SET_BACK.mostPixels);
    this.states.value = states.texture();
    this.restFlag.value = states.restFlag;
  }

  setImage(id: number, image: SurfaceImage): void {
    this.disposeMaterials();
    this.images.get(id)?.texture.dispose();
    this.images.set(id, image);
  }

  /** Those that surfaces take when one plane cuts them, and those of their caps. */
  forOneCut(): RawShaderMaterial[] {
    const subjects = [
      { instanced: false, cutPlanes: 1, caps: false },
      { instanced: true, cutPlanes: 1, caps: false },
      { instanced: false, cutPlanes: 0, caps: true },
    ];
    const passes = [{ pass: 'solid' }, { pass: 'blended' }, { pass: 'blended', edges: true }] as const;
    return subjects.flatMap(({ instanced, ...look }) =>
      passes.map((pass) =>
        this.materialFor({ kind: 'triangles', instanced, texture: undefined }, { ...look, ...pass }),
      ),
    );
  }

  materialFor(
    chunk: Pick<Chunk, 'kind' | 'instanced' | 'texture'>,
    { pass, edges, caps, cutPlanes }: Look,
  ): RawShaderMaterial {
    const subject = edges ? 'EDGES' : chunk.kind === 'triangles' ? 'FACES' : 'MARKS';
    const highlight = pass === 'hovered' || pass === 'selected' ? HIGHLIGHTS[pass] : undefined;
    const image = subject === 'FACES' && !highlight ? this.images.get(chunk.texture ?? -1) : undefined;
    const cut = cutPlanes <= 1 ? cutPlanes : cutPlanes <= 6 ? 6 : MAX_CUT_PLANES;
    const key = `${subject} ${chunk.kind} ${pass} ${chunk.instanced} ${caps} ${cut} ${image?.texture.id}`;

    let material = this.materials.get(key);
    if (!material) {
      material = new RawShaderMaterial({
        glslVersion: GLSL3,
        vertexShader: partVertexShader,
        fragmentShader: partFragmentShader,
        defines: {
          [subject]: true,
          [highlight ? 'HIGHLIGHT' : pass.toUpperCase()]: true,
          POINTS: chunk.kind === 'points',
          INSTANCED: chunk.instanced,
          CAPS: Boolean(caps),
          ...(image && { TEXTURED: true, [image.blend.toUpperCase()]: true }),
          CUT: cut > 0 && cut,
        },
        uniforms: {
          ...this.shared,
          states: this.states,
          restFlag: this.restFlag,
          highlight: new Uniform(new Vector2(highlight?.faces, highlight?.lines)),
          seeThrough: new Uniform(highlight?.seeThrough),
          image: new Uniform(image?.texture),
        },
        // Exporters wind faces either way, and a cut shows their backs.
        side: DoubleSide,
        transparent: pass !== 'solid' || Boolean(image),
        depthWrite: pass === 'solid',
        depthTest: !highlight,
        polygonOffset: subject === 'FACES' && !highlight,
      });
      this.materials.set(key, material);
    }
    material.polygonOffsetFactor = this.setBack;
    return material;
  }

  dispose(): void {
    this.disposeMaterials();
    for (const image of this.images.values()) image.texture.dispose();
  }

  private disposeMaterials(): void {
    for (const material of this.materials.values()) material.dispose();
    this.materials.clear();
  }
}
