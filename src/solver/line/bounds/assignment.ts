/**
 * Gives each job a place at the least total cost, by shortest augmenting paths (Jonker and Volgenant, 1987).
 * `cost` is [job][place]. `prices`, by place, come out as the dual solution; those of a similar problem going in
 * make it much faster. Fills `jobAt` and returns how many costs it read.
 */
export function assign(cost: Float64Array, prices: Float64Array, jobAt: Int32Array): number {
  const size = prices.length;
  const distance = new Float64Array(size);
  const cameFrom = new Int32Array(size);
  /** Places already reached come first. */
  const places = Int32Array.from(prices, (_, place) => place);
  let reads = 0;
  jobAt.fill(-1);

  for (let newcomer = 0; newcomer < size; newcomer++) {
    distance.fill(Infinity);
    let [job, place, reached, offset] = [newcomer, -1, 0, 0];
    while (job >= 0) {
      let nearest = reached;
      let least = Infinity;
      for (let i = reached; i < size; i++) {
        const to = places[i];
        const through = offset + cost[job * size + to] - prices[to];
        if (through < distance[to]) {
          distance[to] = through;
          cameFrom[to] = place;
        }
        if (distance[to] < least) {
          least = distance[to];
          nearest = i;
        }
      }
      reads += size - reached;
      place = places[nearest];
      places[nearest] = places[reached];
      places[reached++] = place;
      job = jobAt[place];
      if (job >= 0) offset = least - (cost[job * size + place] - prices[place]);
    }
    for (let i = 0; i < reached; i++) prices[places[i]] += distance[places[i]] - distance[place];
    for (; cameFrom[place] >= 0; place = cameFrom[place]) jobAt[place] = jobAt[cameFrom[place]];
    jobAt[place] = newcomer;
  }
  return reads;
}

/** No assignment costs less, whatever the prices are; so a bound made from this does not rely on `assign`. */
export function dualValue(cost: Float64Array, prices: Float64Array): number {
  const size = prices.length;
  let value = 0;
  for (let job = 0; job < size; job++) {
    let least = Infinity;
    for (let place = 0; place < size; place++)
      least = Math.min(least, cost[job * size + place] - prices[place]);
    value += least + prices[job];
  }
  return value;
}
