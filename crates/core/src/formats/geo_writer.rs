//! Writes a solution on the globe for map programs and navigation devices.

use crate::{
    error::{Error, Result, brief},
    json::to_json,
    model::{Document, Instance, Solution},
};
use serde::Serialize;

/// A route or a tour from stop to stop, or one edge of a network.
struct Line {
    name: String,
    nodes: Vec<usize>,
}

fn lines(instance: &Instance, solution: &Solution) -> Result<Vec<Line>> {
    let document = instance.document();
    if instance.globe().is_none() {
        return Err(Error::new(
            "The instance has no latitudes and longitudes, so it has no place on the globe.",
            "Save the solution as JSON, or read a table with the columns latitude and longitude.",
        ));
    }
    let is_driven = solution.routes().is_some() || matches!(solution, Solution::Tour { .. });
    let mut lines: Vec<Line> = Vec::new();
    for [from, to] in instance.appraise(solution.clone()).drawing.edges {
        let number = lines.len() + 1;
        match lines.last_mut().filter(|_| is_driven && from != document.depot) {
            Some(route) => route.nodes.push(to),
            None if is_driven => lines.push(Line { name: format!("Route {number}"), nodes: vec![from, to] }),
            None => {
                let name = format!("{} – {}", document.label(from), document.label(to));
                lines.push(Line { name, nodes: vec![from, to] });
            }
        }
    }
    Ok(lines)
}

/// Longitude first.
fn degrees(document: &Document, node: usize) -> [f64; 2] {
    document.metric.degrees([document.x[node], document.y[node]])
}

#[derive(Serialize)]
#[serde(tag = "type")]
struct FeatureCollection {
    features: Vec<Feature>,
}

#[derive(Serialize)]
#[serde(tag = "type")]
struct Feature {
    geometry: Geometry,
    properties: Properties,
}

#[derive(Serialize)]
#[serde(tag = "type", content = "coordinates")]
enum Geometry {
    Point([f64; 2]),
    LineString(Vec<[f64; 2]>),
}

#[derive(Default, Serialize)]
struct Properties {
    name: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    depot: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    demand: Option<f64>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    stops: Vec<String>,
}

/// A point for each node, and a line for each route or edge.
pub fn write_geojson(instance: &Instance, solution: &Solution) -> Result<String> {
    let (document, lines) = (instance.document(), lines(instance, solution)?);
    let has_depot = !instance.problem().words.depot.is_empty();
    let point = |node| Feature {
        geometry: Geometry::Point(degrees(document, node)),
        properties: Properties {
            name: document.label(node),
            depot: has_depot.then_some(node == document.depot),
            demand: document.demands.get(node).copied(),
            ..Properties::default()
        },
    };
    let line = |Line { name, nodes }| Feature {
        geometry: Geometry::LineString(nodes.iter().map(|&node| degrees(document, node)).collect()),
        properties: Properties {
            name,
            stops: nodes.iter().map(|&node| document.label(node)).collect(),
            ..Properties::default()
        },
    };
    let features = (0..instance.nodes()).map(point).chain(lines.into_iter().map(line)).collect();
    Ok(to_json(&FeatureCollection { features }) + "\n")
}

/// A waypoint for each node, and a GPX route for each route or edge.
pub fn write_gpx(instance: &Instance, solution: &Solution) -> Result<String> {
    let (document, lines) = (instance.document(), lines(instance, solution)?);
    let point = |tag: &str, node: usize| {
        let [longitude, latitude] = degrees(document, node);
        // GPX takes longitudes from -180 up to, but without, 180.
        let longitude = if (-180.0..180.0).contains(&longitude) {
            longitude
        } else {
            brief((longitude + 180.0).rem_euclid(360.0) - 180.0)
        };
        format!(
            "<{tag} lat=\"{latitude}\" lon=\"{longitude}\"><name>{}</name></{tag}>",
            xml_text(&document.label(node))
        )
    };
    let mut text = String::from("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    text += "<gpx version=\"1.1\" creator=\"Branchline\" xmlns=\"http://www.topografix.com/GPX/1/1\">\n";
    for node in 0..instance.nodes() {
        text += &format!("  {}\n", point("wpt", node));
    }
    for Line { name, nodes } in lines {
        text += &format!("  <rte>\n    <name>{}</name>\n", xml_text(&name));
        for node in nodes {
            text += &format!("    {}\n", point("rtept", node));
        }
        text += "  </rte>\n";
    }
    Ok(text + "</gpx>\n")
}

/// XML has no way to write most control characters.
fn xml_text(text: &str) -> String {
    let is_unwritable = |c: char| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}');
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace(is_unwritable, " ")
}
