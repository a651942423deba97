// How the solver's memory is laid out. Both the AssemblyScript kernel and its TypeScript host compile this file.

export const TILE = 64;

// A plane is one f32 per cell of a tile, inside a ring of ghost cells that stand for the neighbouring tiles' borders.
// Each row starts with four spare floats, which keeps cells aligned for SIMD: the first is the east ghost of the row
// above and the last is this row's west ghost.
export const STRIDE = TILE + 4;
export const ORIGIN = STRIDE + 4;
export const PLANE_FLOATS = (TILE + 2) * STRIDE + 8;
export const PLANE_BYTES = PLANE_FLOATS * 4;

export const BANDS = 7;
/** The share of the light leaving paint that its surface turns back in (Saunderson). It keeps tints clean. */
export const INNER_REFLECTION = 0.55;

/** A body of pigment is a run of planes, all linear in amount, so moving and mixing paint is addition. */
export enum Part {
  Mass = 0,
  Absorption = 1,
  Scattering = Absorption + BANDS,
  /** The mass that will bind to the paper for good. */
  Stain,
  Count,
}

export enum Plane {
  // Paper: a function of seed and position, never stored.
  Relief = 0,
  Tone,
  Fibre,
  /** 1 where paint and water may go. */
  Open,
  /** Height of the sheet under the water, in film depths. */
  Bed,
  /** How easily water and pigment pass, around 1. */
  Conductance,
  /** How hard the wet edge clings on damp paper, around 1. */
  Pinning,
  /** Where pigment likes to gather. */
  Grain,
  /** How fast an edge dries here, around 1. */
  Draught,
  /** Its contours are the slow eddies that evaporation stirs in a puddle. */
  Swirl,
  /** Four signed bytes: how well the fibres here lead pigment along 0, 45, 90 and 135 degrees. */
  Lanes,

  /** What the stroke in progress has already laid, so that overlapping dabs make one even mark. */
  Dose,

  // Water. A film of 1 is what a full brush leaves.
  Film,
  /** The share of the cell under the film. Fractions are what antialias a wet edge. */
  Cover,
  Damp,
  /** The share of the cell whose paper is damp. */
  Footprint,
  /** Velocities on the east and south faces, in px per step. */
  FlowX,
  FlowY,
  /** Nearness to dry paper: 1 at the edge of a wash, 0 well inside. */
  Rim,
  /** 1 where the film has just run on over damp paper, then fading. */
  Advance,
  /** The concentration of paint in the film, smoothed over a few pixels. */
  Gum,
  Salt,

  // Fresh pigment, in the water or settled out of it.
  Fine,
  Coarse = Fine + Part.Count,
  FineSettled = Coarse + Part.Count,
  CoarseSettled = FineSettled + Part.Count,

  // Dry paint: all that a sleeping tile keeps. Loose paint dissolves again, and lies over fixed paint, which does not.
  Loose = CoarseSettled + Part.Count,
  FixedMass = Loose + Part.Stain,
  /** Per band: 1 / (light that gets down and back up) - 1. Zero is clear, and darks keep their precision. */
  FixedVeil,
  /** Per band: light reflected before it reaches the paper. */
  FixedGlow = FixedVeil + BANDS,
  Count = FixedGlow + BANDS,
}

/** From a suspended plane to its settled twin. */
export const SETTLED = Plane.FineSettled - Plane.Fine;

export enum Side {
  East,
  South,
  West,
  North,
  Count,
}

/** A tile is a table of 32-bit slots. It starts with its planes' addresses; an absent plane is 0, which reads as zeros. */
export enum Slot {
  Neighbour = Plane.Count,
  Left = Neighbour + Side.Count,
  Top,
  /** Bits of `State`. */
  State,
  /** One bit per side whose border is wet, and so needs the tile beyond it. */
  WetSides,
  /** Per side, bits of `Spill`. */
  Spilled,
  /** f32: water that left since the host last asked. */
  Evaporated = Spilled + Side.Count,
  Count,
}

export enum State {
  Film = 1,
  Damp = 2,
  /** Some cell has dried with fresh pigment in it. */
  Uncured = 4,
}

export enum Spill {
  Fine = 1,
  Coarse = 2,
  Salt = 4,
}

/** Each thread's working planes, in a table like a tile's. */
export enum Scratch {
  Spare,
  Depth,
  Head,
  Mixing,
  Crowding,
  Sinking,
  Rising,
  Contact,
  Dose,
  Pixels,
  /** Five planes each: the share of a cell that leaves by each `Side`, then the share that stays. */
  WaterShares,
  DriftShares = WaterShares + 5,
  SeepShares = DriftShares + 5,
  BrineShares = SeepShares + 5,
  PigmentShares = BrineShares + 5,
  Reflectance = PigmentShares + 5,
  Count = Reflectance + BANDS,
}

/** The jobs that threads share out, a tile at a time. */
export enum Phase {
  Borrow,
  Flow,
  Collect,
}

/** Values that hold for the whole sheet, as f32. Rates are per step. `Conditions` in the host explains each. */
export enum Setting {
  TiltX,
  TiltY,
  FilmEvaporation,
  DampEvaporation,
  RimEvaporation,
  Soak,
  Capacity,
  Wick,
  WickEntry,
  Diffusion,
  Rewet,
  TextureInfluence,
  TextureScale,
  Granulation,
  GrainDensity,
  GrainPattern,
  Tooth,
  ReliefOnPaper,
  ReliefOnPaint,
  PaperReflectance,
  BandToRgb = PaperReflectance + BANDS,
  Count = BandToRgb + 3 * BANDS,
}

export enum GrainPattern {
  Hollows,
  Specks,
  Clumps,
  Fibres,
}

/** One footprint of a brush, as f32. The host's `Dab` explains each. */
export enum DabField {
  X,
  Y,
  AxisX,
  AxisY,
  HeadingX,
  HeadingY,
  RadiusAlong,
  RadiusAcross,
  EdgeWidth,
  Ragged,
  Reach,
  Dose,
  GrainStrength,
  Streaks,
  GrainAlong,
  GrainAcross,
  GrainStepAlong,
  GrainStepAcross,
  Count,
}

/** Slow processes run every few steps; their rates are scaled to match. */
export const PIGMENT_EVERY = 2;
export const DRY_EVERY = 4;
export const CURE_EVERY = 32;

/** Shapes and grains are square f32 pictures of this side. */
export const TIP_SIDE = 256;
/** A shape's picture reaches this far past its radius, leaving room for a soft edge. */
export const SHAPE_MARGIN = 1.25;
export const GAMMA_STEPS = 4096;
export const MAX_JOBS = 65536;

// Fixed addresses, in bytes. The plane at 0 is never written.
export const INSIDE_AT = PLANE_BYTES;
export const SETTINGS_AT = INSIDE_AT + PLANE_BYTES;
export const DAB_AT = SETTINGS_AT + 1024;
export const PAINT_AT = DAB_AT + 256;
export const CREW_AT = PAINT_AT + 256;
export const GAMMA_AT = CREW_AT + 256;
export const SHAPE_AT = GAMMA_AT + GAMMA_STEPS;
export const GRAIN_AT = SHAPE_AT + TIP_SIDE * TIP_SIDE * 4;
export const JOBS_AT = GRAIN_AT + TIP_SIDE * TIP_SIDE * 4;
export const HEAP_AT = JOBS_AT + MAX_JOBS * 4;
