//! What a problem declares about itself.

use super::{
    Document, Drawing, Format, Instance, OWN_HEURISTIC, PageSpec, Param, Params, ReadOptions, Sense,
    Settings, Solution, SolverSpec, Verdict,
};
use crate::{
    error::{Error, Result, quoted},
    graph::{self, KdTree},
    limits,
};
use serde::Serialize;

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct ProblemSpec {
    pub id: &'static str,
    pub name: &'static str,
    pub summary: &'static str,
    /// Its heading in the page's menu.
    pub family: &'static str,
    /// What the page calls the special node, another node and a part of a solution.
    pub words: Words,
    /// What the page calls a solution's cost.
    pub cost_word: &'static str,
    /// How many a cost is shown with, where good solutions differ only far behind the point.
    pub decimals: Option<usize>,
    pub sense: Sense,
    /// Whether only a cost of 0 counts. A result is then called solved or not solved.
    pub is_puzzle: bool,
    /// The reading flags that apply to it, beyond `rounding`.
    pub flags: &'static [&'static str],
    pub page: PageSpec,
    /// The first is the default.
    pub solvers: &'static [&'static SolverSpec],
    /// The id of the solver with which the page improves a solution.
    pub improver: &'static str,
    pub generator: &'static [Param],
    /// The ending of its instances' names in TSPLIB's form, if that can hold them.
    pub tsplib: Option<&'static str>,
    /// The problem that takes its instances over for a solver that only that one has.
    #[cfg_attr(feature = "typescript", tsify(type = "string | null"))]
    pub(crate) fallback: Option<Fallback>,
    #[serde(skip)]
    pub(crate) examples: &'static [Example],
    #[serde(skip)]
    pub(crate) rules: Rules,
    /// The table in which its benchmarks are looked up.
    #[serde(skip)]
    pub(crate) best_known: &'static str,
    /// Set in a module of the page that holds only a part of the engine.
    #[serde(skip)]
    pub(crate) is_abridged: bool,
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct Fallback {
    pub problem: &'static ProblemSpec,
    /// Changes in a document what that problem would not expect.
    pub adapt: fn(&mut Document),
}

impl Serialize for Fallback {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        self.problem.id.serialize(serializer)
    }
}

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, Serialize)]
#[non_exhaustive]
pub struct Words {
    pub depot: &'static str,
    pub node: &'static str,
    pub group: &'static str,
}

impl Words {
    /// The plural of `node`.
    pub fn nodes(&self) -> String {
        self.node.strip_suffix('y').map_or_else(|| format!("{}s", self.node), |stem| format!("{stem}ies"))
    }
}

/// A bundled instance. It is a recipe, so its link is short.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, Serialize)]
#[non_exhaustive]
pub struct Example {
    pub id: &'static str,
    pub name: &'static str,
    pub problem: &'static str,
    pub summary: &'static str,
    #[serde(skip)]
    pub(crate) settings: &'static str,
}

/// The code behind a problem.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Rules {
    pub generate: fn(&Settings) -> Document,
    /// Refuses settings of the generator that do not go together.
    pub check_settings: fn(&Settings) -> Result<()>,
    /// `prepare` may set a lower limit.
    pub max_nodes: usize,
    /// Fills in what the document leaves open, refuses what cannot be solved and returns warnings.
    pub prepare: fn(&mut Document) -> Result<Vec<String>>,
    /// Asks for what reading can do without but solving cannot.
    pub require: fn(&Instance) -> Result<()>,
    /// The numbers, beyond distances, that make two instances the same benchmark.
    pub identity: fn(&Document) -> Vec<f64>,
    pub check: fn(&Instance, &Solution) -> Verdict,
    pub draw: fn(&Instance, &Solution) -> Drawing,
    /// For a solution from outside, where the checker prices loose parts otherwise than a solver at work does.
    pub draw_as_checked: Option<fn(&Instance, &Solution) -> Drawing>,
    pub complete: Completion,
    /// A solution to a relaxed problem, whose cost is a lower bound.
    pub relax: Option<fn(&Instance) -> Relaxation>,
    /// A solution as lines for a terminal.
    pub print: fn(&Instance, &Solution) -> Vec<String>,
    pub formats: &'static [Format],
    /// Puts the values of its own reading flags into a document.
    pub apply_flags: fn(&mut Document, &ReadOptions) -> Result<()>,
    pub ground: Ground,
    /// Whether a node may be the end of a street.
    pub is_on_streets: fn(&Document, usize) -> bool,
    pub has_edge: fn(&Instance, [usize; 2]) -> bool,
    /// Whether `draw` can take a solution from outside, feasible or not.
    pub is_drawable: fn(&Instance, &Solution) -> bool,
    pub allows_cycles: bool,
    pub missing_edges: MissingEdges,
    pub has_windows: bool,
    /// Whether a table of nodes can hold an instance.
    pub fits_table: bool,
    /// For a problem without a map: an instance as plain text, which one of its `formats` reads back.
    pub write: Option<fn(&Document) -> String>,
    /// What to do when a solver has proven that there is no solution, where vehicles and edges are not the cause.
    pub relief: &'static str,
    /// What a solution lacks where a heuristic may fail to complete one, to follow "found no solution".
    pub shortfall: fn(&Solution) -> Option<String>,
}

impl Rules {
    /// The functions that every problem brings, and the usual rest, for `..Rules::new(generate, check, draw, complete, print)`.
    pub const fn new(
        generate: fn(&Settings) -> Document,
        check: fn(&Instance, &Solution) -> Verdict,
        draw: fn(&Instance, &Solution) -> Drawing,
        complete: Completion,
        print: fn(&Instance, &Solution) -> Vec<String>,
    ) -> Self {
        Self {
            generate,
            check,
            draw,
            complete,
            print,
            check_settings: |_| Ok(()),
            max_nodes: limits::NODES,
            prepare: |_| Ok(Vec::new()),
            require: |_| Ok(()),
            identity: |_| Vec::new(),
            draw_as_checked: None,
            relax: None,
            formats: &[],
            apply_flags: |_, _| Ok(()),
            ground: Ground::Symmetric,
            is_on_streets: |_, _| true,
            has_edge: |_, _| true,
            is_drawable: Instance::has_usual_form,
            allows_cycles: false,
            missing_edges: MissingEdges::Refused,
            has_windows: false,
            fits_table: true,
            write: None,
            relief: "",
            shortfall: |_| None,
        }
    }

    /// Likewise for a problem without a map. Its `prepare` must refuse a document that lacks its field, and check all of that.
    pub const fn without_map(
        generate: fn(&Settings) -> Document,
        prepare: fn(&mut Document) -> Result<Vec<String>>,
        check: fn(&Instance, &Solution) -> Verdict,
        print: fn(&Instance, &Solution) -> Vec<String>,
        write: fn(&Document) -> String,
    ) -> Self {
        let complete: Completion =
            |_, _| Err(Error::new("This problem has no edges to draw.", "Open a solution file instead."));
        Self {
            prepare,
            ground: Ground::None,
            is_drawable: |_, _| false,
            has_edge: |_, _| false,
            write: Some(write),
            ..Self::new(generate, check, |_, _| Drawing::default(), complete, print)
        }
    }
}

/// What a problem makes of hand-drawn edges: a solution, and how many edges it lacks.
pub(crate) type Completion = fn(&Instance, &[[usize; 2]]) -> Result<(Solution, usize)>;

/// What a problem's solutions run over.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Ground {
    /// Any pair of nodes, at the same distance both ways.
    Symmetric,
    Directed,
    /// The edges of [`Instance::streets`].
    Streets,
    /// It has no places, and its data is one of the [`subjects`](super::subjects).
    None,
}

/// What a problem makes of a matrix that lacks edges. No solution may use one.
#[derive(Debug, Clone, Copy)]
pub(crate) enum MissingEdges {
    Refused,
    /// Its solvers keep to a list of the others.
    Unlisted,
    /// Its solvers are charged a penalty as such an edge's length. The function gives the fewest and the most times that a
    /// length counts in the cost.
    Charged(fn(&Document) -> [f64; 2]),
}

impl MissingEdges {
    pub const CHARGED_ONCE: Self = Self::Charged(|_| [1.0; 2]);
}

pub(crate) const SAVINGS: &str = "Savings";
pub(crate) const TREES: &str = "Spanning trees";
pub(crate) const ROUTES: &str = "Tours and routes";
pub(crate) const NETWORKS: &str = "Hubs and networks";
pub(crate) const OTHERS: &str = "Schedules, puzzles and fronts";

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Relaxation {
    pub name: &'static str,
    pub cost: f64,
    pub edges: Vec<[usize; 2]>,
}

impl ProblemSpec {
    /// The usual values of the less interesting fields, for `..ProblemSpec::new(rules)`.
    pub(crate) const fn new(rules: Rules) -> Self {
        Self {
            id: "",
            name: "",
            summary: "",
            family: "",
            words: Words { depot: "", node: "node", group: "" },
            cost_word: "cost",
            decimals: None,
            sense: Sense::Minimise,
            is_puzzle: false,
            flags: &[],
            page: PageSpec::USUAL,
            solvers: &[],
            improver: "best",
            generator: &[],
            tsplib: None,
            fallback: None,
            examples: &[],
            rules,
            best_known: super::best_known::TABLE,
            is_abridged: false,
        }
    }

    /// Whether its nodes are places. The page draws any other problem by its [`PageSpec::picture`].
    pub const fn has_map(&self) -> bool {
        !matches!(self.rules.ground, Ground::None)
    }

    /// Finds a solver by id or by a name from the literature, and checks the parameters against it.
    pub(crate) fn configure(
        &self,
        name: Option<&str>,
        given: &Params,
    ) -> Result<(&'static SolverSpec, Settings)> {
        let (solver, mut params) = match name {
            None => (self.solvers[0], Params::new()),
            Some(name) => self.solver(name)?,
        };
        let mut given = given.clone();
        // `variant=SPLIT.200.9.25%` stands for several parameters, which others may override.
        if let Some(named) = given.get("variant").and_then(|variant| (solver.alias)(&variant.to_string())) {
            given.remove("variant");
            params.extend(named);
        }
        params.extend(given);
        Ok((solver, Settings::check(solver.id, solver.params, &params)?))
    }

    fn solver(&self, name: &str) -> Result<(&'static SolverSpec, Params)> {
        let by_id =
            self.solvers.iter().find(|solver| solver.id.eq_ignore_ascii_case(name) && !solver.is_left_out());
        by_id
            .copied()
            .or((name == OWN_HEURISTIC.id).then_some(&OWN_HEURISTIC))
            .map(|solver| (solver, Params::new()))
            .or_else(|| self.solvers.iter().find_map(|&solver| Some((solver, (solver.alias)(name)?))))
            .ok_or_else(|| {
                if self.is_abridged {
                    return Error::not_in_module();
                }
                let ids: Vec<_> = self.solvers.iter().map(|solver| solver.id).collect();
                Error::new(
                    format!("There is no solver {} for the problem {}.", quoted(name), self.id),
                    format!("Choose one of {}, or read the instance as another problem.", ids.join(", ")),
                )
            })
    }
}

impl Relaxation {
    pub(crate) fn minimum_spanning_tree(instance: &Instance) -> Self {
        let (distances, nodes) = (instance.distances(), Vec::from_iter(0..instance.nodes()));
        let edges = match nodes.len() > limits::MATRIX_NODES {
            true => graph::indexed_spanning_tree(&KdTree::new(distances, &nodes)),
            false => graph::minimum_spanning_tree(&nodes, |a, b| distances.get_inline(a, b)),
        };
        Self { name: "minimum spanning tree", cost: distances.total(&edges), edges }
    }
}
