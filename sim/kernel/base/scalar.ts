export function mix(from: f32, to: f32, share: f32): f32 {
  return from + (to - from) * share;
}

export function unit(value: f32): f32 {
  return min<f32>(1, max<f32>(0, value));
}
