import { StateFlag, OPACITY_SHIFT, OPACITY_STEPS, STATE_WIDTH } from '../scene/element-states';
import { DETAIL_STEPS } from './chunk-buffers';

/** A section box and four planes beside it. */
export const MAX_CUT_PLANES = 10;
/** Edges fade in between these sizes of their part's detail, in pixels; else a far model would turn black. */
export const EDGE_FADE = { from: 2, to: 48 };

/** How far what lies under the storey of a plan fades into the background. */
const UNDER_PLAN_FADE = 0.8;

// Both shaders work in view space, where numbers are small however far the model lies from the origin.
// One of FACES, EDGES and MARKS (curves, or else POINTS too) is defined, and one of SOLID, BLENDED and HIGHLIGHT.

export const partVertexShader = /* glsl */ `
uniform mat4 modelViewMatrix;
uniform mat4 projectionMatrix;
uniform lowp sampler2D states;
uniform int restFlag;
// A pixel is pixelSize.x + pixelSize.y * depth metres wide.
uniform vec2 pixelSize;
uniform float pixelRatio;
uniform vec3 accent;
uniform vec3 ink;
uniform vec3 cutLine;
uniform vec4 ghost;
uniform vec2 highlight;
uniform float inPlan;

in vec3 position;
in vec4 normalAndDetail;
in vec4 color;
in uint slot;
out vec3 viewPosition;
flat out vec4 tint;
// How much of the wash of a plan it takes.
flat out float washShare;
#ifdef FACES
out vec3 smoothNormal;
#endif
#ifdef INSTANCED
in mat4 placing;
#endif
#ifdef TEXTURED
in vec2 uv;
out vec2 imagePoint;
flat out float imageShare;
#endif

void main() {
  vec4 state = texelFetch(states, ivec2(slot % ${STATE_WIDTH}u, slot / ${STATE_WIDTH}u), 0);
  int bits = int(state.a * 255.0 + 0.5);
  if ((bits & ${StateFlag.isolated}) == 0) bits |= restFlag;
  int opacity = bits >> ${OPACITY_SHIFT};
  bool selected = (bits & ${StateFlag.selected}) != 0;
  bool ghosted = (bits & ${StateFlag.ghosted}) != 0 && !selected;
  bool recolored = opacity > 0;
  bool dropped = (bits & ${StateFlag.hidden | StateFlag.masked}) != 0;

  vec4 paint = color;
  #ifndef MARKS
  // Files give colours for a bright light. Lifting the middle tones keeps the common mid grey from looking gloomy.
  float chroma = max(color.r, max(color.g, color.b)) - min(color.r, min(color.g, color.b));
  paint.rgb += max(0.25, 0.7 - 2.0 * chroma) * paint.rgb * (1.0 - paint.rgb);
  paint.rgb = mix(paint.rgb, vec3(dot(paint.rgb, vec3(0.3, 0.6, 0.1))), 0.08);
  // A style may be fully transparent, and its element must still be seen.
  paint.a = max(paint.a, 0.1);
  #else
  // Black curves would be lost on a dark background, and white ones on a light one.
  if (abs(dot(paint.rgb - ink, vec3(0.3, 0.6, 0.1))) > 0.55) paint.rgb = mix(paint.rgb, ink, 0.7);
  #endif
  if (recolored) paint = vec4(state.rgb, mix(color.a, 1.0, 0.5) * float(opacity) / ${OPACITY_STEPS}.0);
  if (selected) paint = vec4(mix(paint.rgb, accent, 0.8), max(paint.a, 0.45));
  if (ghosted) paint = ghost;
  bool plain = !selected && !recolored && !ghosted;
  washShare = plain ? inPlan : 0.0;
  #ifdef CAPS
  paint.rgb = plain ? mix(paint.rgb * 0.5, mix(paint.rgb, ink, 0.85), inPlan) : paint.rgb * 0.85;
  #endif
  #if defined(CAPS) || !defined(FACES)
  washShare = 0.0;
  #endif

  vec4 local = vec4(position, 1.0);
  #ifdef INSTANCED
  local = placing * local;
  #endif
  viewPosition = (modelViewMatrix * local).xyz;
  float pixel = pixelSize.x - pixelSize.y * viewPosition.z;
  float detail = normalAndDetail.w / ${DETAIL_STEPS}.0;

  // In pixels towards the eye. Of two faces in one plane the smaller part's wins, rather than both flickering.
  float lift = 0.25 * clamp((6.0 - detail) / 10.0, 0.0, 1.0);
  #ifdef CAPS
  lift += 0.3;
  #endif
  #ifdef EDGES
  lift += 0.1;
  float strength = smoothstep(${Math.log2(EDGE_FADE.from).toFixed(2)}, ${Math.log2(EDGE_FADE.to).toFixed(2)}, detail - log2(max(pixel * pixelRatio, 1e-9)));
  // On a dark background, a dark rail or pipe is seen by its light edges.
  bool isLost = dot(ink - paint.rgb, vec3(0.3, 0.6, 0.1)) > 0.55;
  vec3 edge = isLost ? mix(paint.rgb, ink, 0.5) : paint.rgb * 0.3;
  paint = ghosted ? vec4(ink, 0.1 * strength) : vec4(edge, mix(0.3, 0.68, paint.a) * strength);
  if (inPlan > 0.0 && !ghosted) paint = vec4(ink, paint.a * 0.7);
  #ifdef CAPS
  if (!ghosted) paint.rgb = mix(cutLine, ink, inPlan);
  #endif
  #endif
  #ifdef MARKS
  lift = 0.5;
  dropped = dropped || color.a == 0.0;
  if (selected) paint.rgb = accent;
  if (ghosted) paint.a = 0.2;
  gl_PointSize = (selected ? 7.0 : 4.5) * pixelRatio;
  #endif

  #if defined(HIGHLIGHT)
  lift += 2.0;
  #ifdef FACES
  paint = vec4(accent, highlight.x);
  #else
  paint = vec4(accent, highlight.y);
  #endif
  #elif defined(SOLID)
  dropped = dropped || paint.a < 0.998;
  #elif !defined(EDGES)
  dropped = dropped || paint.a >= 0.998;
  #endif
  tint = paint;

  #ifdef FACES
  vec3 normal = normalAndDetail.xyz / 127.0;
  #ifdef INSTANCED
  mat3 turn = mat3(placing);
  normal = turn * (normal / vec3(dot(turn[0], turn[0]), dot(turn[1], turn[1]), dot(turn[2], turn[2])));
  #endif
  smoothNormal = mat3(modelViewMatrix) * normal;
  #endif
  #ifdef TEXTURED
  imagePoint = uv;
  imageShare = ghosted || recolored ? 0.0 : selected ? 0.3 : 1.0;
  #endif

  vec3 lifted = viewPosition * (1.0 - lift * pixelSize.y) + vec3(0.0, 0.0, lift * pixelSize.x);
  gl_Position = dropped ? vec4(2.0, 2.0, 2.0, 1.0) : projectionMatrix * vec4(lifted, 1.0);
}`;

export const partFragmentShader = /* glsl */ `
precision highp float;
uniform vec2 pixelSize;
uniform vec3 keyLight;
uniform vec3 skyLight;
uniform vec3 skyBottom;
uniform vec3 skyTop;
uniform vec4 planWash;
uniform vec4 underside;
in vec3 viewPosition;
flat in vec4 tint;
flat in float washShare;
out vec4 fragment;
#ifdef FACES
in vec3 smoothNormal;
#endif
#ifdef CUT
uniform vec4 cutPlanes[CUT];
#endif
#ifdef TEXTURED
uniform sampler2D image;
in vec2 imagePoint;
flat in float imageShare;
#endif
#ifdef HIGHLIGHT
uniform highp sampler2D sceneDepth;
uniform float depthSign;
uniform float seeThrough;
#endif

void main() {
  vec4 paint = tint;

  #if defined(FACES) && !defined(HIGHLIGHT)
  // This normal faces the eye whichever way the triangle is wound.
  vec3 normal = normalize(cross(dFdx(viewPosition), dFdy(viewPosition)));
  if (dot(smoothNormal, smoothNormal) > 1e-12) normal = faceforward(normalize(smoothNormal), -normal, smoothNormal);
  float light = 0.67 + 0.2 * dot(normal, keyLight) + 0.1 * dot(normal, skyLight) + 0.1 * normal.z;
  #ifdef TEXTURED
  vec4 texel = texture(image, imagePoint);
  #if defined(MODULATE)
  texel *= paint;
  #elif defined(DECAL)
  texel = vec4(mix(paint.rgb, texel.rgb, texel.a), paint.a);
  #elif defined(ADD)
  texel = vec4(min(paint.rgb + texel.rgb, 1.0), paint.a * texel.a);
  #else
  texel.a *= paint.a;
  light = mix(light, 1.0, imageShare);
  #endif
  paint = mix(paint, texel, imageShare);
  if (paint.a < 0.02) discard;
  #endif
  paint.rgb = mix(paint.rgb * light, planWash.rgb, planWash.a * washShare);
  #endif
  #ifndef HIGHLIGHT
  float fade = dot(underside.xyz, viewPosition) > underside.w ? ${UNDER_PLAN_FADE} : 0.0;
  paint.rgb = mix(paint.rgb, (skyBottom + skyTop) / 2.0, fade);
  #endif

  #ifdef POINTS
  if (length(gl_PointCoord - 0.5) > 0.5) discard;
  #endif
  #ifdef CUT
  // The slack keeps what lies in the plane itself: caps, and a face that the plane was set on.
  float slack = 0.05 * (pixelSize.x - pixelSize.y * viewPosition.z) + 2e-6 * abs(viewPosition.z);
  for (int i = 0; i < CUT; i++) {
    if (dot(cutPlanes[i].xyz, viewPosition) - cutPlanes[i].w > slack) discard;
  }
  #endif
  #ifdef HIGHLIGHT
  if ((gl_FragCoord.z - texelFetch(sceneDepth, ivec2(gl_FragCoord.xy), 0).r) * depthSign > 0.0) paint.a *= seeThrough;
  #endif
  fragment = paint;
}`;
