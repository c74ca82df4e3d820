//! The savings heuristics as the papers state them, with no thought for speed. They are the oracles.

use branchline_core::{Document, Instance, Rounding};

pub struct Plain {
    pub document: Document,
    pub distance: Vec<Vec<f64>>,
    mean_demand: f64,
}

impl Plain {
    pub fn new(instance: &Instance) -> Self {
        let document = instance.document().clone();
        let leg = |a: usize, b: usize| {
            let exact = match a.cmp(&b) {
                std::cmp::Ordering::Equal => 0.0,
                _ if document.matrix.is_empty() => {
                    ((document.x[a] - document.x[b]).powi(2) + (document.y[a] - document.y[b]).powi(2)).sqrt()
                }
                _ => document.matrix[a.max(b)][a.min(b)],
            };
            if document.rounding == Rounding::Nint { (exact + 0.5).floor() } else { exact }
        };
        let nodes = document.nodes();
        let distance = (0..nodes).map(|a| (0..nodes).map(|b| leg(a, b)).collect()).collect();
        let total: f64 = document.demands.iter().sum();
        Self { mean_demand: if total > 0.0 { total / (nodes - 1) as f64 } else { 1.0 }, distance, document }
    }

    fn load(&self, nodes: &[usize]) -> f64 {
        nodes.iter().map(|&node| self.document.demands[node]).sum()
    }

    pub fn length(&self, route: &[usize]) -> f64 {
        let stops = [&[self.document.depot], route, &[self.document.depot]].concat();
        stops.windows(2).map(|leg| self.distance[leg[0]][leg[1]]).sum()
    }

    /// Sorts the whole list, then tries every pair. Returns the routes, lower end first, in order.
    pub fn clarke_wright(&self, [lambda, mu, nu]: [f64; 3]) -> Vec<Vec<usize>> {
        let Self { document, distance, .. } = self;
        let (home, demands) = (&distance[document.depot], &document.demands);
        let mut list = Vec::with_capacity(document.nodes() * document.nodes() / 2);
        for i in document.customers() {
            for j in document.customers().filter(|&j| i < j) {
                let score = home[i] + home[j] - lambda * distance[i][j]
                    + mu * (home[i] - home[j]).abs()
                    + nu * ((demands[i] + demands[j]) / self.mean_demand);
                list.push((score, distance[i][j], i as u32, j as u32));
            }
        }
        list.sort_unstable_by(|a, b| {
            b.0.total_cmp(&a.0).then_with(|| a.1.total_cmp(&b.1)).then_with(|| (a.2, a.3).cmp(&(b.2, b.3)))
        });

        let mut routes: Vec<Vec<usize>> = (0..document.nodes()).map(|node| vec![node]).collect();
        routes[document.depot].clear();
        let (mut route_of, mut loads): (Vec<_>, _) = ((0..document.nodes()).collect(), demands.clone());
        for (_, edge, i, j) in list {
            let (i, j) = (i as usize, j as usize);
            let (a, b) = (route_of[i], route_of[j]);
            let is_end = |route: &[usize], node| route[0] == node || route[route.len() - 1] == node;
            if a == b
                || loads[a] + loads[b] > document.capacity.unwrap()
                || !is_end(&routes[a], i)
                || !is_end(&routes[b], j)
                || home[i] + home[j] < edge
            {
                continue;
            }
            if routes[a][0] == i {
                routes[a].reverse();
            }
            if routes[b][0] != j {
                routes[b].reverse();
            }
            let joined = [routes[a].as_slice(), &routes[b]].concat();
            let service = || joined.iter().filter_map(|&node| document.service_times.get(node)).sum::<f64>();
            if document.route_limit.is_none_or(|limit| self.length(&joined) + service() <= limit) {
                routes[b].drain(..).for_each(|node| route_of[node] = a);
                (routes[a], loads[a]) = (joined, loads[a] + loads[b]);
            }
        }
        routes.retain(|route| !route.is_empty());
        routes.iter_mut().filter(|route| route.first() > route.last()).for_each(|route| route.reverse());
        routes.sort();
        routes
    }

    pub fn esau_williams(&self, [alpha, beta, gamma]: [f64; 3]) -> Vec<[usize; 2]> {
        self.merge_subtrees(|gates, edge, loads| {
            gates[0] - alpha * edge
                + beta * (gates[0] - gates[1])
                + gamma * ((loads[0] + loads[1]) / self.mean_demand)
        })
    }

    /// The cost of the same heuristic if a tie goes to the first pair of subtrees by their lowest nodes, or to the last.
    pub fn esau_williams_in_node_order(&self, takes_first: bool) -> f64 {
        let Self { document, distance, .. } = self;
        let mut subtrees: Vec<Vec<usize>> = document.customers().map(|node| vec![node]).collect();
        let link = |from: &[usize], to: &[usize]| {
            from.iter().flat_map(|&a| to.iter().map(move |&b| distance[a][b])).fold(f64::INFINITY, f64::min)
        };
        let gate = |subtree: &[usize]| link(subtree, &[document.depot]);
        let mut cost: f64 = subtrees.iter().map(|subtree| gate(subtree)).sum();
        loop {
            let (mut most, mut best) = (0.0, None);
            for (a, b) in (0..subtrees.len()).flat_map(|a| (a + 1..subtrees.len()).map(move |b| (a, b))) {
                let (first, second) = (&subtrees[a], &subtrees[b]);
                let saving = gate(first).max(gate(second)) - link(first, second);
                let wins = saving > most || (!takes_first && saving == most && saving > 0.0);
                if wins && self.load(first) + self.load(second) <= document.capacity.unwrap() {
                    (most, best) = (saving, Some((a, b)));
                }
            }
            let Some((a, b)) = best else { return cost };
            let moved = subtrees.remove(b);
            subtrees[a].extend(moved);
            cost -= most;
        }
    }

    /// Looks at every pair of subtrees before every merge, and never stops early. Returns sorted edges.
    pub fn merge_subtrees(&self, score: impl Fn([f64; 2], f64, [f64; 2]) -> f64) -> Vec<[usize; 2]> {
        let Self { document, distance, .. } = self;
        let home = &distance[document.depot];
        // A subtree's first node holds its gate, and the cheaper gates come first.
        let mut subtrees: Vec<Vec<usize>> = document.customers().map(|node| vec![node]).collect();
        subtrees.sort_by(|a, b| home[a[0]].total_cmp(&home[b[0]]));
        let mut edges = Vec::new();
        loop {
            let mut merges = Vec::new();
            for (dear, from) in subtrees.iter().enumerate() {
                for (cheap, to) in subtrees[..dear].iter().enumerate() {
                    let links = from
                        .iter()
                        .flat_map(|&a| to.iter().map(move |&b| (distance[a][b], [a.min(b), a.max(b)])));
                    let (edge, ends) = links.min_by(|a, b| a.partial_cmp(b).unwrap()).unwrap();
                    let (gates, loads) = ([home[from[0]], home[to[0]]], [self.load(from), self.load(to)]);
                    if edge <= gates[0] && loads[0] + loads[1] <= document.capacity.unwrap() {
                        merges.push((-score(gates, edge, loads), edge, ends, dear, cheap));
                    }
                }
            }
            let Some((_, _, ends, dear, cheap)) = merges.into_iter().min_by(|a, b| a.partial_cmp(b).unwrap())
            else {
                break;
            };
            edges.push(ends);
            let moved = subtrees.remove(dear);
            subtrees[cheap].extend(moved);
        }
        edges.extend(subtrees.iter().map(|subtree| [document.depot, subtree[0]]));
        sorted(&edges)
    }
}

pub fn sorted(edges: &[[usize; 2]]) -> Vec<[usize; 2]> {
    let mut edges: Vec<_> = edges.iter().map(|&[a, b]| [a.min(b), a.max(b)]).collect();
    edges.sort_unstable();
    edges
}

/// The 8,820 vectors of the papers' grid.
pub fn grid() -> impl Iterator<Item = [f64; 3]> {
    (0..8_820).map(|cell| [cell % 20 + 1, cell / 20 % 21, cell / 420].map(|tenths| f64::from(tenths) / 10.0))
}

impl Plain {
    pub fn clarke_wright_cost(&self, vector: [f64; 3]) -> f64 {
        self.clarke_wright(vector).iter().map(|route| self.length(route)).sum()
    }

    /// Looks at every pair of route ends before every merge, and merges until none fit. Returns the lowest cost on the way.
    pub fn golden_savings(&self, lambda: f64) -> f64 {
        let Self { document, distance, .. } = self;
        let home = &distance[document.depot];
        let types = || document.vehicles.iter();
        let vehicle = |load: f64| {
            types().filter(|kind| kind.capacity >= load).min_by(|a, b| a.fixed_cost.total_cmp(&b.fixed_cost))
        };
        let mut routes: Vec<_> = document.customers().map(|node| vec![node]).collect();
        let mut lowest = f64::INFINITY;
        loop {
            let cost =
                |route: &Vec<usize>| self.length(route) + vehicle(self.load(route)).unwrap().fixed_cost;
            lowest = lowest.min(routes.iter().map(cost).sum());
            let ends: Vec<_> = routes
                .iter()
                .enumerate()
                .flat_map(|(at, route)| [(route[0], at), (route[route.len() - 1], at)])
                .collect();
            let mut merges = Vec::new();
            for (&(i, a), &(j, b)) in ends.iter().flat_map(|one| ends.iter().map(move |other| (one, other))) {
                let loads = [self.load(&routes[a]), self.load(&routes[b])];
                let Some(both) = vehicle(loads[0] + loads[1]).filter(|_| i < j && a != b) else { continue };
                let [first, second] = loads.map(|load| vehicle(load).unwrap());
                let spare = types()
                    .filter(|kind| kind.capacity <= both.capacity - loads[0] - loads[1])
                    .map(|kind| kind.fixed_cost);
                let opportunity = if both.capacity > first.capacity.max(second.capacity) {
                    spare.fold(0.0, f64::max)
                } else {
                    0.0
                };
                let fixed = first.fixed_cost + second.fixed_cost - both.fixed_cost;
                merges.push((
                    -(home[i] + home[j] - lambda * distance[i][j] + fixed + opportunity),
                    j,
                    i,
                    a,
                    b,
                ));
            }
            let best = merges.into_iter().min_by(|a, b| a.partial_cmp(b).unwrap());
            let Some((_, j, i, a, b)) = best else { break };
            let mut tail = std::mem::take(&mut routes[b]);
            if tail[0] != j {
                tail.reverse();
            }
            if routes[a][0] == i {
                routes[a].reverse();
            }
            routes[a].extend(tail);
            routes.remove(b);
        }
        lowest
    }
}
