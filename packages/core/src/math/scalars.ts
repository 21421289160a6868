/** `value`, brought within two ends given in either order. SPICE: `brcktd`, `brckti`. */
export function clamp(value: number, end: number, otherEnd: number): number {
  return Math.max(Math.min(end, otherEnd), Math.min(Math.max(end, otherEnd), value));
}

/** Whether one is positive and the other negative. SPICE: `opsgnd`. */
export function haveOppositeSigns(x: number, y: number): boolean {
  return Math.sign(x) * Math.sign(y) < 0;
}

/** Whether both are positive or both negative. SPICE: `smsgnd`. */
export function haveSameSign(x: number, y: number): boolean {
  return Math.sign(x) * Math.sign(y) > 0;
}
