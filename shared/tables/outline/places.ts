/** Places in a text. An ordinary array of a million takes longer to grow than they take to find. */
export class Places {
  length = 0;
  private values = new Uint32Array(1024);

  push(place: number): void {
    if (this.length === this.values.length) {
      const longer = new Uint32Array(4 * this.length);
      longer.set(this.values);
      this.values = longer;
    }
    this.values[this.length++] = place;
  }

  /** A view, which holds until the next push. */
  get all(): Uint32Array {
    return this.values.subarray(0, this.length);
  }
}
