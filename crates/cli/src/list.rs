//! The catalogue, for terminals, for programs and as the manual's reference page.

use anyhow::Result;
use branchline_core::{
    GALLERY,
    catalogue::{self, Effort, Param, ProblemSpec, SolverGroup, SolverSpec},
    to_json,
};
use clap::Args;

#[derive(Args)]
pub struct List {
    /// Show this problem only, with every parameter
    problem: Option<String>,
    /// Print the whole catalogue as JSON
    #[arg(long)]
    json: bool,
    /// Print it as docs/solvers.md has it
    #[arg(long, conflicts_with = "json")]
    markdown: bool,
}

impl List {
    pub fn run(self) -> Result<String> {
        let problems = match &self.problem {
            Some(id) => vec![catalogue::problem(id)?],
            None => catalogue::PROBLEMS.to_vec(),
        };
        if self.json {
            return Ok(to_json(&problems));
        }
        if self.markdown {
            let head = "# Problems and solvers\n\nThis page is the output of `branchline list --markdown`.\n";
            return Ok(problems.into_iter().fold(head.to_owned(), |page, problem| page + &markdown(problem)));
        }
        let text: Vec<_> =
            problems.into_iter().map(|problem| plain(problem, self.problem.is_some())).collect();
        Ok(text.join("\n")
            + if self.problem.is_none() { "\n`branchline list PROBLEM` shows the parameters." } else { "" })
    }
}

/// The groups that the problem has solvers of, under their headings.
fn grouped(problem: &ProblemSpec) -> impl Iterator<Item = (&'static str, Vec<&'static SolverSpec>)> {
    let members = |group| problem.solvers.iter().copied().filter(|solver| solver.group == group).collect();
    SolverGroup::ALL
        .iter()
        .map(move |&group| (group.heading(), members(group)))
        .filter(|(_, solvers): &(_, Vec<_>)| !solvers.is_empty())
}

fn title(problem: &ProblemSpec, solver: &SolverSpec) -> String {
    format!("{}{}", solver.name, if solver.id == problem.solvers[0].id { " (the default)" } else { "" })
}

fn plain(problem: &ProblemSpec, with_params: bool) -> String {
    let params = |params: &[Param]| -> String {
        let row = |param: &Param| {
            format!("      {}={}  ({})  {}\n", param.key, param.default_value(), param.accepts(), param.help)
        };
        params.iter().filter(|_| with_params).map(row).collect()
    };
    let mut text = format!("{}  {}\n", problem.id, problem.name);
    for (heading, solvers) in grouped(problem) {
        text += &format!("  {heading}\n");
        for solver in solvers {
            text += &format!("    {:<25} {}\n{}", solver.id, title(problem, solver), params(solver.params));
        }
    }
    if with_params {
        text += &format!("  (generator)\n{}", params(problem.generator));
    }
    let examples: Vec<_> =
        GALLERY.iter().filter(|example| example.problem == problem.id).map(|example| example.id).collect();
    text + &format!("  {:<27} {}\n", "(examples)", examples.join(", "))
}

fn markdown(problem: &ProblemSpec) -> String {
    let mut text = format!("\n## `{}`: {}\n\n{}\n", problem.id, problem.name, problem.summary);
    for (heading, solvers) in grouped(problem) {
        text += &format!("\n### {heading}\n");
        for solver in solvers {
            text += &format!("\n#### `{}`: {}\n\n", solver.id, title(problem, solver));
            text += &format!("{} {}\n\n", solver.summary, limits(problem, solver));
            text += &format!("Source: {}\n{}", solver.citation, table(solver.params));
        }
    }
    text + &format!("\n### Generator\n{}", table(problem.generator))
}

fn limits(problem: &ProblemSpec, solver: &SolverSpec) -> String {
    let budget = match solver.effort {
        Effort::Budget { evaluations } => {
            format!(" With no budget, it stops after {evaluations} evaluations.")
        }
        effort @ Effort::ByNodes { .. } => {
            let [small, large] = [25, 100].map(|nodes| effort.evaluations(nodes).unwrap_or(0));
            format!(" With no budget, it gets {small} evaluations at 25 nodes and {large} at 100.")
        }
        _ => String::new(),
    };
    let roads = match (solver.handles.directions, solver.handles.fleet_limit) {
        (true, true) => ", asymmetric distances, open routes and a limit on vehicles",
        (true, false) => ", asymmetric distances and open routes",
        (false, true) => " and a limit on vehicles",
        (false, false) => "",
    };
    let given = if solver.takes_solution { " It can start from a given solution." } else { "" };
    let nodes = if problem.has_map() { "nodes".to_owned() } else { problem.words.nodes() };
    format!("It takes up to {} {nodes}{roads}.{given}{budget}", solver.max_nodes)
}

fn table(params: &[Param]) -> String {
    let row = |param: &Param| {
        let idle = param.idle_under.map(|[key, value]| format!(" It has no effect with `{key}={value}`."));
        let meaning = param.help.to_owned() + &idle.unwrap_or_default();
        format!("| `{}` | {} | {} | {meaning} |\n", param.key, param.default_value(), param.accepts())
    };
    let head = if params.is_empty() {
        ""
    } else {
        "\n| Parameter | Default | Values | Meaning |\n|---|---|---|---|\n"
    };
    params.iter().map(row).fold(head.to_owned(), |table, row| table + &row)
}
