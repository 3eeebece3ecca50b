/**
 * Every geometric tolerance. A name ends in its unit: metres, radians, file units, a curve's parameter, or a share of
 * the size that its comment names.
 */

// Points

/** Corners this near are one vertex. It is the precision that most files state. */
export const WELD_METRES = 1e-5;
/** Of a shape's size. A mapped item may be drawn tiny and scaled up, so this bounds welding too. */
export const WELD_SHARE = 1e-4;
/** Points of an outline that differ by less are one point, written twice. */
export const SAME_CORNER_METRES = 1e-7;
/** Points that we computed in two ways differ by no more than this, which is the noise of doubles. */
export const SAME_POINT_UNITS = 1e-10;

// Flush faces

/** Faces this near are flush in any file. */
export const LEAST_FLUSH_METRES = 1e-5;
/** A millimetre is the least that anyone draws on purpose, whatever precision the file states. */
export const MOST_FLUSH_METRES = 0.99e-3;
/** Of the host's size. It bounds the least tolerance of a shape that is drawn tiny and scaled up. */
export const TINY_FLUSH_SHARE = 1e-4;
/** Of the thinnest operand's thickness, whose two sides must never count as flush with each other. */
export const THIN_FLUSH_SHARE = 0.1;
/** Two flush faces may each be rounded, and away from each other, so they can be this many steps of rounding apart. */
export const ROUNDING_STEPS = 2;
/** The usual last digit of a direction. A long member turns it into a distance. */
export const DIRECTION_RADIANS = 1e-6;
/** In flush tolerances: how wide a gap in a section may be before its solid counts as open. */
export const GAP_IN_TOLERANCES = 20;
/** Faces at a wider angle are not in one plane, however small they are. */
export const COPLANAR_RADIANS = 0.02;
/** Of a profile's size: outlines this near touch. */
export const TOUCHING_OUTLINES_SHARE = 1e-6;

// Inside and outside

/** Of the volume: how far the ways of working it out may differ for a surface to count as closed. */
export const CLOSED_VOLUME_SHARE = 0.005;
/** Of a shape's size. What is thinner is a sheet with two faces, as floats cannot tell the two apart. */
export const LEAST_THICKNESS_SHARE = 2e-8;
/** Of the cube of a solid's size. A wire of 1 mm that is 10 km long has more. */
export const NO_VOLUME_SHARE = 1e-15;
/** Of a shape's size: how far beside a face the material is looked for. It is well above the noise of floats. */
export const PROBE_SHARE = 5e-5;
/** Of their area: faces on the same vertices that differ by less are copies, though cut into other triangles. */
export const SAME_AREA_SHARE = 0.02;
/** Of the volume: by how much a result may pass a bound, such as its box or its uncut host, before it is doubted. */
export const VOLUME_EXCESS_SHARE = 0.005;
/** Of a size or a volume: by how much web-ifc's chords can make its shape larger than ours. */
export const KERNEL_CHORD_SHARE = 0.02;

// Clashes

/** Solids that overlap by less only touch. It is above the noise of floats, and below half of the thinnest sheet metal. */
export const CONTACT_METRES = 1e-4;
/** A copy that is further than this from its original was moved on purpose, and is no duplicate. */
export const COPY_METRES = 0.005;

// Curves

/** How far a chord may stray from a large curve: less than can be seen or built. */
export const CHORD_METRES = 0.002;
/** In the sags of their chords: concentric circles this near share their chords, or the wall between them is uneven. */
export const THIN_WALL_IN_SAGS = 30;
/** Of the radius: circles whose axes are this near share their chords. Matching a few too many does no harm. */
export const CONCENTRIC_SHARE = 0.01;
/** Axes at a wider angle are not those of concentric circles. Rounding turns them far less. */
export const COAXIAL_RADIANS = 1e-3;
/** Ends of concentric arcs this near get one corner. The chord between two would be too short to cut. */
export const SAME_ARC_END_METRES = 5e-5;
/** Segments that miss each other by less count as joined. Exporters round each on its own. */
export const JOIN_METRES = 1e-4;
/** A trimming point this near lies on its curve, and wins over the parameter beside it. */
export const ON_CURVE_METRES = 0.002;
/** Of a curve's size: it is closed if its ends are this near. */
export const CLOSED_CURVE_SHARE = 1e-5;
/** Of a turn: trims that pass a whole turn by less were rounded, and mean the whole curve. */
export const ROUNDED_TURN_SHARE = 1e-5;
/** A revolution that falls this short of a whole turn has a rounded 2π. */
export const WHOLE_TURN_RADIANS = 1e-4;
/** An angle this near to a multiple of π/2 is one, written with six digits. */
export const QUARTER_TURN_RADIANS = 1e-5;
/** Of a range of parameters: values this near are the same but for the noise of doubles. */
export const SAME_PARAMETER_SHARE = 1e-9;
/** Of a range of parameters: one that a file states this near to an end, or to a whole turn, was rounded. */
export const ROUNDED_PARAMETER_SHARE = 1e-4;
/** Of a curve's length: a stated end this near is that length, which exporters measure along chords. */
export const STATED_LENGTH_SHARE = 1e-3;
/** Of a composite curve's range: the span of a line that bridges a gap, too small to shift stated parameters. */
export const BRIDGE_SHARE = 1e-7;
/** A step in a parameter that is past a corner, and short of anything else. */
export const PAST_CORNER_PARAMETER = 1e-7;
/** Of a long chain's range of parameters: as `PAST_CORNER_PARAMETER`, where doubles have fewer digits to spare. */
export const PAST_CORNER_SHARE = 1e-11;
/** A search for a distance along a curve has converged. */
export const CONVERGED_UNITS = 1e-9;
/** The step over which a grid axis's direction is measured. It is short against an arc given in radians. */
export const GRID_STEP_PARAMETER = 1e-4;
/** Of a length: a search along a curve has converged, with a few digits of doubles to spare. */
export const CONVERGED_SHARE = 1e-10;
/** Of a chord or a segment: the stretch over which a curve counts as straight, to find a nearest point or a bend. */
export const SEARCH_STEP_SHARE = 1e-4;
/** Of a range of parameters: the step of a numerical derivative, between the noise of doubles and the bend. */
export const DERIVATIVE_STEP_SHARE = 1e-6;
/** The same step, where the range has no end. */
export const DERIVATIVE_STEP_PARAMETER = 1e-3;
/** Directions that differ by less are parallel but for the noise of doubles. */
export const PARALLEL_RADIANS = 1e-8;
/** Of a curvature or a speed: two that differ by less are the same, written with six digits. */
export const SAME_RATE_SHARE = 1e-6;

// Sweeps

/** A directrix that bends by less at a corner is straight there, and needs no fillet. */
export const STRAIGHT_RADIANS = 1e-6;
/** Of a revolved profile's reach: one that passes its axis by less only touches it. */
export const CROSSING_AXIS_SHARE = 1e-4;
/** A spine that bends by less at a joint is smooth there, and needs no mitre. */
export const SMOOTH_JOINT_RADIANS = 1.4e-3;
/** A mitre on a shorter leg would fold over, so its two joints count as one. */
export const SHORTEST_LEG_METRES = 0.001;
/** Sides that are turned by less against each other show no twist. */
export const TWIST_RADIANS = 0.01;

// Surfaces

/** How far an edge may lie from its face's surface, and a closed surface's ends from each other. */
export const ON_SURFACE_METRES = 1e-5;
/** A line of a surface that is shorter than this is a pole. */
export const POLE_METRES = 1e-4;
/** Of a face's size: bounds further than this from its surface show that the surface is misplaced. */
export const STRAY_BOUNDS_SHARE = 0.01;
/** Of `ON_SURFACE_METRES`: the search for a point on a surface stops this near to it. */
export const ON_SURFACE_SEARCH_SHARE = 1e-4;

// Sections and drawings

/** What lies this near to a cutting plane lies in it. Floats about a shape's centre are no more exact. */
export const IN_PLANE_METRES = 1e-5;
/** Gaps in a section up to this wide, as at T-junctions and in sloppy meshes, are bridged. */
export const SECTION_GAP_METRES = 2e-3;
/** Points of a section this near to a straight run come from the diagonals of faces, and are no corners. */
export const STRAIGHT_RUN_METRES = 4e-5;
/** Of each number of two matrices: those that differ by less place a shape alike, and share its cap. */
export const SAME_PLACING_SHARE = 1e-7;
/** A cut that is tilted by less, by the noise of a stored direction, is a plan. */
export const LEVEL_RADIANS = 4.5e-5;
/** An edge this far behind a face lies in it, as the chord of a curved face does. */
export const IN_FACE_METRES = 0.002;
/** A triangle that shows less area than this, twice over, is seen edge on. */
export const EDGE_ON_SQUARE_METRES = 1e-12;

// Spatial queries

/** Of each number of a matrix: how far the noise of doubles may take it from a pure turn, or from none. */
export const RIGID_SHARE = 1e-9;
/** The least side of an oriented box. It keeps the boxes around a sheet comparable. */
export const LEAST_EXTENT_METRES = 1e-4;
/** Two lines whose squared angle is below this are parallel, as far as doubles can tell. */
export const PARALLEL_SQUARED_RADIANS = 1e-14;
/** Boxes count as this much larger, so that rounding lets no ray slip past a flat one. */
export const BOX_SLACK_METRES = 1e-7;
