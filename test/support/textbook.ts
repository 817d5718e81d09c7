/** The models as a textbook writes them, handed whole to HiGHS: the yardstick of the tests and the benchmark. */
import { costMatrix } from './facility.ts';

export function facilityModel(model, study, integer) {
  const { sites } = study;
  const columns = sites.map(({ fixedCost, status }) => ({
    cost: fixedCost,
    lower: Number(status === 'open'),
    upper: status === 'closed' ? 0 : integer ? 1 : Infinity,
    integer,
  }));
  const limited =
    study.capacityRule !== 'ignore' && sites.some(({ capacity }) => typeof capacity === 'number');
  const whole = integer && limited && study.capacityRule !== 'split';
  const loads = sites.map(({ capacity }, i) => ({
    indices: [i],
    values: [-capacity],
    lower: -Infinity,
    upper: 0,
  }));
  const distances = costMatrix({
    ...study,
    rate: 1,
    clients: study.clients.map((client) => ({ ...client, demand: 1 })),
  });
  const rows = [];
  costMatrix(study).forEach((costs, j) => {
    const indices = [];
    costs.forEach((cost, i) => {
      if (cost === Infinity || distances[j][i] > (study.maxDistance ?? Infinity)) return;
      indices.push(columns.length);
      rows.push({ indices: [columns.length, i], values: [1, -1], lower: -Infinity, upper: 0 });
      loads[i].indices.push(columns.length);
      loads[i].values.push(study.clients[j].demand);
      columns.push({ cost, lower: 0, upper: whole ? 1 : Infinity, integer: whole });
    });
    rows.push({ indices, values: indices.map(() => 1), lower: 1, upper: 1 });
  });
  if (limited) rows.push(...loads.filter((_, i) => typeof sites[i].capacity === 'number'));
  if (study.leastSites || study.mostSites) {
    const [lower, upper] = [study.leastSites ?? 0, study.mostSites ?? Infinity];
    rows.push({ indices: sites.map((_, i) => i), values: sites.map(() => 1), lower, upper });
  }
  model.addColumns(columns);
  model.addRows(rows);
}

/** Potts's linear-ordering model, with every triangle that the links leave open. Its objective is the whole cost. */
export function orderingModel(model, { jobs }, integer) {
  const size = jobs.length;
  const before = jobs.map(() => new Uint8Array(size));
  jobs.forEach((job, j) => job.predecessors.forEach((i) => (before[i][j] = 1)));
  for (let k = 0; k < size; k++)
    for (const row of before) if (row[k]) before[k].forEach((flag, j) => (row[j] |= flag));

  const constant = {
    cost: jobs.reduce((total, job) => total + job.weight * job.duration, 0),
    lower: 1,
    upper: 1,
  };
  const columns = [constant];
  const columnOf = jobs.map(() => []);
  for (let i = 0; i < size; i++) {
    for (let j = i + 1; j < size; j++) {
      constant.cost += jobs[j].duration * jobs[i].weight;
      const cost = jobs[i].duration * jobs[j].weight - jobs[j].duration * jobs[i].weight;
      columnOf[i][j] = columns.push({ cost, lower: before[i][j], upper: 1 - before[j][i], integer }) - 1;
    }
  }
  model.addColumns(columns);
  for (let i = 0; i < size; i++) {
    const rows = [];
    for (let j = i + 1; j < size; j++) {
      for (let k = j + 1; k < size; k++) {
        const indices = [columnOf[i][j], columnOf[j][k], columnOf[i][k]];
        if (indices.some((column) => columns[column].lower < columns[column].upper)) {
          rows.push({ indices, values: [1, 1, -1], lower: 0, upper: 1 });
        }
      }
    }
    model.addRows(rows);
  }
}
