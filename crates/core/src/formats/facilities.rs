//! OR-Library's facility location files: `m n`, each facility's capacity and opening cost, and for each customer its
//! demand and what it costs at each facility.

use super::{
    Parsed, ReadOptions,
    text::{self, Line, Rows},
};
use crate::{
    error::{Error, Result},
    graph::scatter::scatter,
    model::{Document, NodeKind, check_limit},
    random::Random,
};

fn sizes(lines: &[Line]) -> Result<[usize; 2]> {
    let (head, [facilities, customers]) = Rows::new(lines).take("facilities customers")?;
    let sizes =
        [head.count(facilities, "number of facilities")?, head.count(customers, "number of customers")?];
    check_limit("confl", sizes[0] + sizes[1], crate::limits::STREET_NODES)?;
    Ok(sizes)
}

/// By itself it is plain facility location: the root is no facility, and its edges to them are free.
pub fn read(text: &str, options: &ReadOptions) -> Option<Result<Parsed>> {
    let lines: Vec<_> = text::lines(text).collect();
    let [facilities, customers] =
        sizes(&lines).ok().filter(|sizes| sizes[0] > 1 && options.columns.is_none())?;
    let is_listed = lines.get(1..=facilities)?.iter().all(|line| line.words().count() == 2);
    let width = lines.get(facilities + 1)?.words().count();
    let words = lines[facilities + 1..].iter().map(|line| line.words().count()).sum::<usize>();
    (is_listed && (width == 1 || (width > 2 && words == customers * (facilities + 1)))).then(|| {
        let mut parsed = Parsed::new("confl");
        let document = &mut parsed.document;
        let points = scatter("sunflower", facilities, None, &mut Random::default());
        document.set_points(points.into_iter().chain([[0.5; 2]]).map(crate::graph::scatter::to_map));
        (document.edges, document.lengths) = (0..facilities).map(|node| ([facilities, node], 0.0)).unzip();
        (document.first_id, document.laid_out) = (1, true);
        attach(document, &lines)?;
        (document.depot, document.labels[facilities]) = (facilities, "root".to_owned());
        parsed.warn("The file has no graph, so the facilities are joined to a root at no cost.");
        Ok(parsed)
    })
}

/// As in Ljubić's instances, the graph's first nodes become the facilities, and its very first is the root.
pub fn attach(document: &mut Document, lines: &[Line]) -> Result<()> {
    let ([facilities, customers], nodes) = (sizes(lines)?, document.x.len());
    if document.lengths.is_empty() || !document.assignment_costs.is_empty() || nodes != document.y.len() {
        return Err(Error::new(
            "Facilities can be added only to a graph from an STP file.",
            "Open that first.",
        ));
    }
    if !(1..=nodes).contains(&facilities) {
        return Err(Error::new(
            format!("There are {facilities} facilities, and the graph has {nodes} nodes."),
            "Choose a larger graph.",
        ));
    }
    let mut rows = Rows::new(&lines[1..]);
    let opening =
        |_| rows.take("capacity cost").and_then(|(row, [_, cost])| row.amount(cost, "opening cost"));
    document.opening_costs = (0..facilities).map(opening).collect::<Result<_>>()?;
    let values = text::amounts(&lines[1 + facilities..], "cost")?;
    if values.len() != customers * (facilities + 1) {
        let cause = format!(
            "{customers} customers need {} numbers, but there are {}.",
            customers * (facilities + 1),
            values.len()
        );
        return Err(lines[lines.len() - 1]
            .error(cause, "Check the sizes, and that the facility file is not cut off."));
    }
    document.assignment_costs = values.chunks(facilities + 1).map(|row| row[1..].to_vec()).collect();
    document.labels = (0..nodes)
        .map(|node| document.label(node))
        .chain((1..=customers).map(|number| format!("c{number}")))
        .collect();
    document.kinds = [
        vec![NodeKind::Facility; facilities],
        vec![NodeKind::Junction; nodes - facilities],
        vec![NodeKind::Customer; customers],
    ]
    .concat();
    document.opening_costs.resize(nodes + customers, 0.0);
    (document.problem, document.depot, document.prizes, document.laid_out) =
        ("confl".to_owned(), 0, Vec::new(), true);
    place_customers(document);
    Ok(())
}

/// Each near its cheapest facility, on the side of the next cheapest.
fn place_customers(document: &mut Document) {
    let mut random = Random::default();
    let width = document.x.iter().fold(0.0, |width, x| f64::max(width, (x - document.x[0]).abs()));
    for costs in &document.assignment_costs {
        let order = crate::order::rising(costs);
        for axis in [&mut document.x, &mut document.y] {
            let between = 0.8 * axis[order[0]] + 0.2 * axis[order[1 % order.len()]];
            axis.push((100.0 * (between + 0.06 * width * random.normal())).round() / 100.0);
        }
    }
}
