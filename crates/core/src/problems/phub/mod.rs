//! The single allocation p-hub median problem, and super-peer selection.

mod allocation;
mod best;
mod checker;
mod drawing;
mod evolutionary;
mod examples;
mod files;
mod local_search;
mod model;
mod reassign;
mod replace_hub;
mod rivals;
mod shortcuts;
mod swap;

use crate::{
    error::{Error, Result, quoted},
    model::{
        Document, Format, Instance, Mode, NETWORKS, PageSpec, Param, Pattern, PatternKind, ProblemSpec,
        ReadOptions, Rules, Settings, Solution, Words, check_limit,
    },
    problems::common::{depot_generator::SEED, printing, tree_generator},
};

pub(crate) const MAX_NODES: usize = 1_200;
const MOST_HUBS: usize = 100;

pub static PROBLEM: ProblemSpec = ProblemSpec {
    id: "phub",
    name: "Hub location",
    summary: "Some nodes become hubs, and every other node is tied to one. All flow goes from its node to that one's hub, \
              on to the other hub and from there to its goal; between hubs it is cheaper. In super-peer selection all flows \
              and prices are 1, and each of the p hubs has p / 2 to 2p nodes.",
    family: NETWORKS,
    words: Words { depot: "", node: "node", group: "hub" },
    page: PageSpec {
        // No solver has moves that could be foreseen by hand.
        modes: &[Mode::Edit, Mode::Build, Mode::Race],
        families: &["hubs", "annealing"],
        build_hint: Some("Click a hub first. A node without edges counts as a hub."),
        ..PageSpec::USUAL
    },
    flags: &["hubs", "discount", "variant"],
    solvers: &[&evolutionary::SOLVER, &best::SOLVER],
    generator: &[
        tree_generator::nodes(50, MAX_NODES),
        tree_generator::LAYOUT,
        Param::integer("hubs", "Hubs", 0, [0, MOST_HUBS as u32])
            .help("With 0, about the root of the number of nodes."),
        Param::choice("variant", "Variant", "median", &["median", "super-peer"])
            .help("Random flows at the prices 3, 0.75 and 2, or super-peer selection."),
        SEED,
    ],
    examples: examples::ALL,
    ..ProblemSpec::new(RULES)
};

const RULES: Rules = Rules {
    prepare,
    require,
    identity,
    formats: &[
        Format { turn: 20, read: files::read_pairs },
        Format { turn: 90, read: files::read_postal },
        Format { turn: 91, read: files::read_matrices },
    ],
    apply_flags,
    allows_cycles: true,
    fits_table: false,
    ..Rules::new(generate, checker::check, drawing::draw, complete, print)
};

fn usual_hubs(document: &Document) -> f64 {
    (document.nodes() as f64).sqrt().round()
}

/// The fewest and the most nodes that a hub may have, itself not counted.
fn children(document: &Document) -> [usize; 2] {
    let hubs = document.hubs.unwrap_or(1.0) as usize;
    if document.super_peer { [hubs.div_ceil(2), 2 * hubs] } else { [0, document.nodes()] }
}

fn generate(settings: &Settings) -> Document {
    let document = tree_generator::generate(settings, 100.0);
    let hubs =
        Some(settings.number("hubs")).filter(|&hubs| hubs > 0.0).unwrap_or_else(|| usual_hubs(&document));
    Document {
        hubs: Some(hubs.min(document.nodes() as f64)),
        super_peer: settings.text("variant") == "super-peer",
        factors: Some([3.0, 0.75, 2.0]),
        traffic: Some(Pattern { kind: PatternKind::Zipf, seed: settings.number("seed") as u32, scale: 1.0 }),
        ..document
    }
}

fn prepare(document: &mut Document) -> Result<Vec<String>> {
    let nodes = document.nodes();
    check_limit("phub", nodes, MAX_NODES)?;
    let mut warnings = document.unused(&["demands", "capacity", "edges"]);
    let has_flows =
        !document.flows.is_empty() || !document.requirements.is_empty() || document.traffic.is_some();
    if !has_flows && !document.super_peer {
        warnings.push("The instance has no flows, so every node sends 1 to every other.".to_owned());
    }
    if document.hubs.is_none() && (document.super_peer || !has_flows) {
        document.hubs = Some(usual_hubs(document));
    }
    let Some(hubs) = document.hubs else { return Ok(warnings) };
    if hubs.fract() != 0.0 || !(1.0..=nodes.min(MOST_HUBS) as f64).contains(&hubs) {
        return Err(Error::new(
            format!("There cannot be {hubs} hubs."),
            format!("Give a whole number from 1 to {}.", nodes.min(MOST_HUBS)),
        ));
    }
    let [fewest, most] = children(document).map(|children| hubs as usize * (1 + children));
    if !(fewest..=most).contains(&nodes) {
        return Err(Error::new(
            format!("{hubs} super-peers need {fewest} to {most} nodes, and there are {nodes}."),
            format!("Give about {} hubs.", usual_hubs(document)),
        ));
    }
    Ok(warnings)
}

fn require(instance: &Instance) -> Result<()> {
    let ask = || {
        let choices = (2..=instance.nodes().min(5)).map(|hubs| hubs.to_string()).collect();
        Error::new("The file gives no number of hubs.", "Give one.").asking("hubs", choices)
    };
    instance.document().hubs.map(|_| ()).ok_or_else(ask)
}

fn identity(document: &Document) -> Vec<f64> {
    let flags = [document.hubs.unwrap_or(0.0), document.super_peer.into()];
    [&flags[..], &document.hub_factors(), &document.flows.concat()].concat()
}

/// Of an edge's ends, the one with more edges is the hub, or else the first. A node without edges is a hub by itself.
fn complete(instance: &Instance, edges: &[[usize; 2]]) -> Result<(Solution, usize)> {
    let (mut degrees, mut hub_of) = (vec![0; instance.nodes()], Vec::from_iter(0..instance.nodes()));
    edges.as_flattened().iter().for_each(|&node| degrees[node] += 1);
    for &[a, b] in edges {
        let (hub, node) = if degrees[b] > degrees[a] { (b, a) } else { (a, b) };
        if degrees[node] == 1 {
            hub_of[node] = hub;
        }
    }
    let hubs = (0..hub_of.len()).filter(|&node| hub_of[node] == node).count();
    Ok((Solution::Hubs { hub_of }, hubs.saturating_sub(instance.document().hubs.unwrap_or(0.0) as usize)))
}

fn apply_flags(document: &mut Document, options: &ReadOptions) -> Result<()> {
    document.hubs = options.hubs.or(document.hubs);
    if let Some(discount) = options.discount {
        document.factors.get_or_insert([1.0; 3])[1] = discount;
    }
    document.super_peer = match options.variant.as_deref() {
        // An instance without places is another problem's, and so is its variant.
        _ if document.x.is_empty() && document.matrix.is_empty() => document.super_peer,
        None => document.super_peer,
        Some("median") => false,
        Some("super-peer") => true,
        Some(other) => {
            return Err(Error::new(
                format!("There is no variant {}.", quoted(other)),
                "Choose median or super-peer.",
            ));
        }
    };
    Ok(())
}

fn print(instance: &Instance, solution: &Solution) -> Vec<String> {
    let Solution::Hubs { hub_of } = solution else { return Vec::new() };
    let assignments: Vec<_> = hub_of.iter().enumerate().map(|(node, &hub)| [node, hub]).collect();
    let hubs: Vec<_> = (0..hub_of.len()).filter(|&node| hub_of[node] == node).collect();
    printing::served(instance.document(), "hub", &hubs, &assignments)
}
