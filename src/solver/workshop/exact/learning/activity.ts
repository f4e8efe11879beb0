// The variables, those first that were in most of the recent conflicts.

export interface Activity {
  bump: (variable: number) => void;
  /** Makes the conflicts so far count for less. */
  decay: () => void;
  /** Takes out the most active one; -1 if none is left. */
  pop: () => number;
  putBack: (variable: number) => void;
}

const RESCALE_AT = 1e100;

export function createActivity(variables: number, decay: number): Activity {
  const scores = new Float64Array(variables);
  const heap = new Int32Array(variables).map((_, variable) => variable);
  const placeOf = heap.slice();
  let [size, increment] = [variables, 1];

  function rise(variable: number, from: number): void {
    let place = from;
    for (; place > 0 && scores[heap[(place - 1) >> 1]] < scores[variable]; place = (place - 1) >> 1) {
      placeOf[(heap[place] = heap[(place - 1) >> 1])] = place;
    }
    placeOf[(heap[place] = variable)] = place;
  }

  return {
    bump(variable) {
      scores[variable] += increment;
      if (placeOf[variable] >= 0) rise(variable, placeOf[variable]);
    },
    decay() {
      if ((increment /= decay) < RESCALE_AT) return;
      scores.forEach((score, variable) => (scores[variable] = score / RESCALE_AT));
      increment /= RESCALE_AT;
    },
    pop() {
      if (size === 0) return -1;
      const top = heap[0];
      let place = 0;
      size--;
      for (let child = 1; child < size; place = child, child = 2 * child + 1) {
        if (child + 1 < size && scores[heap[child + 1]] > scores[heap[child]]) child++;
        placeOf[(heap[place] = heap[child])] = place;
      }
      rise(heap[size], place);
      placeOf[top] = -1;
      return top;
    },
    putBack(variable) {
      if (placeOf[variable] < 0) rise(variable, size++);
    },
  };
}
