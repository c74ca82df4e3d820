//! Rebuilds the tables of best known values: `BRANCHLINE_DATA=... cargo run --example best_known`.

#[path = "../tests/engine/data.rs"]
mod data;
#[path = "../tests/engine/optimal_fronts.rs"]
mod optimal_fronts;

fn main() -> std::io::Result<()> {
    let Some(folder) = data::folder() else { return Ok(()) };
    write("model", data::all(&folder))?;
    write("problems/rcpsp", data::projects(&folder))?;
    write("problems/flowshop", data::flow_shops(&folder))?;
    write("problems/lcs", data::subsequences(&folder))?;
    write_fronts()
}

/// These are worked out, not published.
fn write_fronts() -> std::io::Result<()> {
    let mut table = String::new();
    for (name, instance, is_proven) in optimal_fronts::instances() {
        let (area, status) = (optimal_fronts::optimum(&instance), if is_proven { "optimal" } else { "open" });
        table += &format!("{:016x}\t{name}\t{area:.12}\t{status}\n", instance.fingerprint());
    }
    std::fs::write(concat!(env!("CARGO_MANIFEST_DIR"), "/src/problems/pareto/best-known.tsv"), table)
}

fn write(folder: &str, benchmarks: Vec<data::Benchmark>) -> std::io::Result<()> {
    let mut table = String::new();
    for mut benchmark in benchmarks {
        benchmark.options.rounding = benchmark.rounding;
        let data::Benchmark { name, cost, optimal, .. } = &benchmark;
        // In these four sets, the k of the name is part of the problem.
        let fixes_routes = ["A-", "B-", "E-", "P-"].iter().any(|set| name.starts_with(set));
        let routes = name.rsplit_once("-k").filter(|_| fixes_routes).map(|(_, routes)| format!("\t{routes}"));
        let status = if *optimal { "optimal" } else { "open" };
        table += &format!(
            "{:016x}\t{name}\t{cost}\t{status}{}\n",
            benchmark.open().fingerprint(),
            routes.unwrap_or_default()
        );
    }
    std::fs::write(format!("{}/src/{folder}/best-known.tsv", env!("CARGO_MANIFEST_DIR")), table)
}
