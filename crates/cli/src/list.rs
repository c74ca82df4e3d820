//! The catalogue, for terminals, for programs and as the manual's reference page.

use anyhow::Result;
use branchline_core::{
    GALLERY,
    catalogue::{self, Effort, Param, ProblemSpec, SolverSpec},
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
            let head = "# Problems and solvers\n\nThis page is the output of `branchline list --markdown`. A problem's first solver is its default.\n";
            return Ok(problems.into_iter().fold(head.to_owned(), |page, problem| page + &markdown(problem)));
        }
        let text: Vec<_> =
            problems.into_iter().map(|problem| plain(problem, self.problem.is_some())).collect();
        Ok(text.join("\n")
            + if self.problem.is_none() { "\n`branchline list PROBLEM` shows the parameters." } else { "" })
    }
}

fn plain(problem: &ProblemSpec, with_params: bool) -> String {
    let params = |params: &[Param]| -> String {
        let row = |param: &Param| {
            format!("      {}={}  ({})  {}\n", param.key, param.default_value(), param.accepts(), param.help)
        };
        params.iter().filter(|_| with_params).map(row).collect()
    };
    let mut text = format!("{}  {}\n", problem.id, problem.name);
    for solver in problem.solvers {
        text += &format!("  {:<21} {}\n{}", solver.id, solver.name, params(solver.params));
    }
    if with_params {
        text += &format!("  (generator)\n{}", params(problem.generator));
    }
    let examples: Vec<_> =
        GALLERY.iter().filter(|example| example.problem == problem.id).map(|example| example.id).collect();
    text + &format!("  {:<21} {}\n", "(examples)", examples.join(", "))
}

fn markdown(problem: &ProblemSpec) -> String {
    let mut text = format!("\n## `{}`: {}\n\n{}\n", problem.id, problem.name, problem.summary);
    for solver in problem.solvers {
        text +=
            &format!("\n### `{}`: {}\n\n{} {}\n\n", solver.id, solver.name, solver.summary, limits(solver));
        text += &format!("Source: {}\n{}", solver.citation, table(solver.params));
    }
    text + &format!("\n### Generator\n{}", table(problem.generator))
}

fn limits(solver: &SolverSpec) -> String {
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
    format!("It takes up to {} nodes{roads}.{budget}", solver.max_nodes)
}

fn table(params: &[Param]) -> String {
    let row = |param: &Param| {
        format!("| `{}` | {} | {} | {} |\n", param.key, param.default_value(), param.accepts(), param.help)
    };
    let head = if params.is_empty() {
        ""
    } else {
        "\n| Parameter | Default | Values | Meaning |\n|---|---|---|---|\n"
    };
    params.iter().map(row).fold(head.to_owned(), |table, row| table + &row)
}
