//! The slave of the master-slave algorithm: it builds a solution from a list of merges.

use super::Seeding;
use crate::{
    graph::KdTree,
    methods::{
        savings::{Merger, PLAIN, PairTable, Prohibition, Ranking, Rescored, Routes, Walk},
        tuning::{Heuristic, multistart},
    },
    model::{Solution, Stepper, facts::ListOrigin},
    random::Random,
    run::{Scratch, Solver},
};
use std::sync::Arc;

/// A gene is a `u16`.
const MOST_GENES: usize = 65_535;

pub struct Built {
    pub solution: Solution,
    pub cost: f64,
    /// The places in the list of its merges.
    pub merges: Vec<usize>,
}

/// A gene is a pair's place in the plain savings list.
pub trait Slave: Send {
    /// Does a short piece of the set-up, and returns whether that is complete.
    fn prepare(&mut self) -> bool;
    fn genes(&self) -> usize;
    /// Set if each node is paired with only so many of its nearest.
    fn neighbours(&self) -> Option<usize>;
    fn pair(&self, gene: u16) -> [usize; 2];
    /// Writes a list for random parameters up to `range`: the merges that the parametric heuristic makes, if it
    /// reorders its list as it goes, and then the pairs in the order of the formula.
    fn draw_list(&mut self, range: f64, random: &mut Random, genes: &mut Vec<u16>) -> ListOrigin;
    /// The cost of the best solution on the way down the list.
    fn run(&mut self, genes: &[u16]) -> f64;
    /// That solution.
    fn build(&mut self, genes: &[u16]) -> Built;
    fn watch(&self, genes: &[u16]) -> Box<dyn Stepper>;
    fn duplicate(&self) -> Box<dyn Slave>;
}

impl Clone for Box<dyn Slave> {
    fn clone(&self) -> Self {
        self.duplicate()
    }
}

#[derive(Clone)]
pub struct ListSlave<M> {
    merger: M,
    heuristic: Box<dyn Heuristic>,
    seeding: Seeding,
    /// While it is prepared: the pairs so far, and how many nodes have theirs.
    gathered: Vec<[u32; 2]>,
    paired: usize,
    index: Arc<KdTree>,
    list: Arc<List>,
    ranking: Scratch<Ranking>,
}

/// The start of a list that gives its best solution.
struct Prefix {
    cost: f64,
    genes: usize,
}

#[derive(Default)]
struct List {
    table: PairTable,
    /// By gene.
    pairs: Vec<[u32; 2]>,
    /// By index in the table.
    genes: Vec<u16>,
}

impl<M: Merger> ListSlave<M> {
    pub fn boxed(merger: M, heuristic: Box<dyn Heuristic>) -> Box<dyn Slave> {
        Self::seeded(merger, heuristic, Seeding::Merges)
    }

    pub fn seeded(merger: M, heuristic: Box<dyn Heuristic>, seeding: Seeding) -> Box<dyn Slave> {
        Box::new(Self {
            seeding,
            index: Arc::new(KdTree::new(&merger.network().distances, &merger.network().customers)),
            merger,
            heuristic,
            gathered: Vec::new(),
            paired: 0,
            list: Arc::default(),
            ranking: Scratch::default(),
        })
    }

    /// Goes down the list, and tells the place of each merge. O(genes).
    #[inline]
    fn walk(&mut self, genes: &[u16], mut merged: impl FnMut(usize)) -> Prefix {
        let (merger, pairs) = (&mut self.merger, self.list.pairs.as_slice());
        merger.reset();
        let mut best = Prefix { cost: merger.cost(), genes: 0 };
        for (place, &gene) in genes.iter().enumerate() {
            let [i, j] = pairs[usize::from(gene)].map(|node| node as usize);
            if merger.may_join(i, j) && merger.judge(i, j).is_ok() {
                merger.merge(i, j);
                merged(place);
                if merger.cost() <= best.cost {
                    best = Prefix { cost: merger.cost(), genes: place + 1 };
                }
                if merger.groups() <= merger.network().fewest_groups {
                    break;
                }
            }
        }
        best
    }
}

impl<M: Merger> Slave for ListSlave<M> {
    fn prepare(&mut self) -> bool {
        let (neighbours, network) = (self.neighbours(), self.merger.network());
        let pairs = &mut self.gathered;
        match (neighbours, network.customers.get(self.paired)) {
            (Some(count), Some(&node)) => {
                PairTable::add_nearest(pairs, &self.index, node, count);
                self.paired += 1;
                return false;
            }
            (Some(_), None) => PairTable::tidy(pairs),
            (None, _) => *pairs = PairTable::all_pairs(&network.customers),
        }
        let table = PairTable::new(network, std::mem::take(pairs), M::base);
        let order = self.ranking.sort(&table, network, PLAIN);
        let mut genes = vec![0; order.len()];
        order.iter().enumerate().for_each(|(gene, &index)| genes[index as usize] = gene as u16);
        self.list = Arc::new(List {
            pairs: order.iter().map(|&index| table.ends[index as usize]).collect(),
            genes,
            table,
        });
        true
    }

    fn genes(&self) -> usize {
        self.list.pairs.len()
    }

    fn neighbours(&self) -> Option<usize> {
        let customers = self.merger.network().customers.len();
        (customers * customers.saturating_sub(1) / 2 > MOST_GENES).then(|| MOST_GENES / customers)
    }

    fn pair(&self, gene: u16) -> [usize; 2] {
        self.list.pairs[usize::from(gene)].map(|node| node as usize)
    }

    fn draw_list(&mut self, range: f64, random: &mut Random, genes: &mut Vec<u16>) -> ListOrigin {
        let recipe = self.seeding.draw(random);
        let symbols = if recipe.has_all_terms { <Routes as Rescored>::AXES } else { self.heuristic.axes() };
        let vector = multistart::draw(random, symbols.len(), range);
        if self.heuristic.merges().is_some() && recipe.share > 0.0 {
            let mut prohibition = match recipe.forbidden > 0.0 {
                true => Prohibition::new(Random::new(random.unit().to_bits()), recipe.forbidden),
                false => Prohibition::none(),
            };
            self.heuristic.run(vector, &mut prohibition);
        }
        let merges = self.heuristic.merges().unwrap_or_default();
        let merges = &merges[..(recipe.share * merges.len() as f64) as usize];

        let List { table, genes: gene_of, .. } = &*self.list;
        let mut is_placed = vec![false; table.len()];
        let merged =
            merges.iter().filter_map(|pair| table.ends.binary_search(&pair.map(|node| node as u32)).ok());
        let listed =
            self.ranking.sort(table, self.merger.network(), vector).iter().map(|&index| index as usize);
        let once = merged.chain(listed).filter(|&index| !std::mem::replace(&mut is_placed[index], true));
        genes.extend(once.map(|index| gene_of[index]));
        if self.seeding == Seeding::Varied && !merges.is_empty() {
            ListOrigin::MergesFirst { vector, symbols, merges: merges.len() }
        } else {
            ListOrigin::Parametric { vector, symbols }
        }
    }

    fn run(&mut self, genes: &[u16]) -> f64 {
        self.walk(genes, |_| ()).cost
    }

    fn build(&mut self, genes: &[u16]) -> Built {
        let used = self.walk(genes, |_| ()).genes;
        let mut merges = Vec::new();
        self.walk(&genes[..used], |place| merges.push(place));
        Built { solution: self.merger.solution(), cost: self.merger.cost(), merges }
    }

    fn watch(&self, genes: &[u16]) -> Box<dyn Stepper> {
        let mut slave = self.clone();
        let used = slave.walk(genes, |_| ()).genes;
        slave.merger.reset();
        Walk::new(
            slave.merger,
            PLAIN,
            genes[..used].iter().map(|&gene| self.list.pairs[usize::from(gene)]).collect(),
        )
        .boxed()
    }

    fn duplicate(&self) -> Box<dyn Slave> {
        Box::new(self.clone())
    }
}
