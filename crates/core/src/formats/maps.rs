//! The points of GeoJSON, GPX, KML and well-known text, as a table.

use super::{
    literal::Literal,
    records::{Fields, fields, sheet_of_fields},
    table::{
        self,
        cells::{Row, Sheet},
        roughly,
    },
    xml::{self, all},
};
use crate::{
    error::{Error, Result},
    model::{Parsed, ReadOptions},
};
use roxmltree::Node;

pub struct Points {
    pub sheet: Sheet,
    format: &'static str,
    /// Lines, areas and the like.
    others: usize,
}

impl Points {
    fn of(records: Vec<Fields>, format: &'static str, others: usize) -> Result<Self> {
        if records.is_empty() {
            return Err(Error::new(
                format!("The {format} has no points."),
                "Save each stop as a point, not as part of a line or an area.",
            ));
        }
        Ok(Self { sheet: sheet_of_fields(records)?, format, others })
    }

    pub fn read(&self, options: &ReadOptions) -> Result<Parsed> {
        let lacking = || {
            Err(Error::new(
                format!("The points of the {} have no coordinates.", self.format),
                "Save it again.",
            ))
        };
        let mut parsed =
            table::read(&self.sheet, options).unwrap_or_else(lacking).map_err(|error| match error.line {
                Some(line) if line > 1 => {
                    Error { cause: format!("Point {}: {}", line - 1, error.cause), line: None, ..error }
                }
                _ => error,
            })?;
        if self.others > 0 {
            parsed.warn(format!(
                "Only points are read: {} other features of the {} are left out.",
                self.others, self.format
            ));
        }
        parsed.reading = parsed.reading.map(|table| format!("{} points, as {table}", self.format));
        Ok(parsed)
    }
}

fn place(longitude: &str, latitude: &str) -> Fields {
    vec![("longitude".into(), longitude.trim().into()), ("latitude".into(), latitude.trim().into())]
}

/// Coordinates that are not on the globe are those of a projection, and so of a plane.
pub fn geojson(value: &Literal) -> Option<Result<Points>> {
    let kind = |value: &Literal| value.get("type").and_then(Literal::scalar).map(str::to_owned);
    let features = match kind(value).as_deref() {
        Some("FeatureCollection") => value.get("features")?.items(),
        Some("GeometryCollection") => value.get("geometries")?.items(),
        Some("Feature" | "Point" | "MultiPoint" | "LineString" | "Polygon") => std::slice::from_ref(value),
        _ => {
            Some(value.items()).filter(|items| items.first().and_then(kind).as_deref() == Some("Feature"))?
        }
    };
    let (mut records, mut others) = (Vec::new(), 0);
    for feature in features {
        let geometry = feature.get("geometry").unwrap_or(feature);
        let points = match (kind(geometry).as_deref(), geometry.get("coordinates")) {
            (Some("Point"), Some(point)) => std::slice::from_ref(point),
            (Some("MultiPoint"), Some(points)) => points.items(),
            _ => &[],
        };
        others += usize::from(points.is_empty());
        for point in points.iter().take(crate::limits::LARGE_NODES + 1 - records.len()) {
            let axis = |axis: usize| point.items().get(axis).and_then(Literal::scalar).unwrap_or_default();
            let mut properties = Fields::new();
            feature.get("properties").into_iter().for_each(|value| fields(value, "", &mut properties));
            let is_axis =
                |name: &str| ["x", "y", "latitude", "longitude", ""].contains(&name.to_lowercase().as_str());
            let kept = properties.into_iter().filter(|(name, _)| !is_axis(name)).take(100);
            records.push(place(axis(0), axis(1)).into_iter().chain(kept).collect::<Fields>());
        }
    }
    if records.iter().any(|record| roughly(&record[0].1).is_some_and(|x| x.abs() > 360.0)) {
        for record in &mut records {
            record[0].0 = "x".into();
            record[1].0 = "y".into();
        }
    }
    Some(Points::of(records, "GeoJSON", others))
}

fn child<'a>(node: Node<'a, '_>, name: &str) -> Option<&'a str> {
    node.children().find(|child| child.tag_name().name() == name)?.text().map(str::trim)
}

/// The waypoints, or else the points of the routes, or else those of the tracks.
fn gpx(root: Node) -> Result<Points> {
    let tag =
        ["wpt", "rtept", "trkpt"].into_iter().find(|tag| all(root, tag).next().is_some()).unwrap_or("wpt");
    let record = |point: Node| {
        let mut record =
            place(point.attribute("lon").unwrap_or_default(), point.attribute("lat").unwrap_or_default());
        record.extend(
            ["name", "type"].into_iter().filter_map(|name| Some((name.into(), child(point, name)?.into()))),
        );
        record
    };
    let others = if tag == "wpt" { all(root, "rte").chain(all(root, "trk")).count() } else { 0 };
    Points::of(all(root, tag).map(record).collect(), "GPX", others)
}

fn kml(root: Node) -> Result<Points> {
    let record = |mark: Node| {
        let mut axes = child(all(mark, "Point").next()?, "coordinates")?.split(',');
        let mut record = place(axes.next()?, axes.next()?);
        record.extend(child(mark, "name").map(|name| ("name".into(), name.into())));
        let datum = |datum: Node| {
            Some((datum.attribute("name")?.into(), child(datum, "value").or(datum.text())?.trim().into()))
        };
        record.extend(all(mark, "Data").chain(all(mark, "SimpleData")).filter_map(datum));
        Some(record)
    };
    let records: Vec<_> = all(root, "Placemark").filter_map(record).collect();
    let others = all(root, "Placemark").count() - records.len();
    Points::of(records, "KML", others)
}

pub fn xml(text: &str) -> Option<Result<Points>> {
    let text =
        Some(text.trim_start()).filter(|text| text.starts_with('<') && text.trim_end().ends_with('>'))?;
    Some(xml::parse(text).and_then(|document| match document.root_element().tag_name().name() {
        "gpx" => gpx(document.root()),
        "kml" => kml(document.root()),
        _ => Err(Error::new(
            "The file is XML or HTML, but neither GPX nor KML.",
            "Save its table as CSV or xlsx.",
        )),
    }))
}

/// `POINT (3 4)` line after line, or in a `MULTIPOINT` or a `GEOMETRYCOLLECTION`.
pub fn well_known_text(text: &str) -> Option<Result<Points>> {
    let (start, _) = text.split_once('(').filter(|(start, _)| start.len() < 60)?;
    let kind = start.rsplit(';').next()?.split_whitespace().next()?.to_ascii_uppercase();
    let is_wkt =
        ["POINT", "MULTIPOINT", "GEOMETRYCOLLECTION"].contains(&kind.as_str()) && !start.contains(',');
    let mut rows = vec![Row::new(1, ["wkt"])];
    for piece in text
        .split(['(', ')', ',', ';', '\n'])
        .map(str::trim)
        .filter(|piece| !piece.is_empty())
        .take_while(|_| is_wkt)
    {
        let word = piece.split([' ', '=']).next()?.to_ascii_uppercase();
        if piece.split_whitespace().take(5).filter(|word| roughly(word).is_some()).count() > 1
            && rows.len() <= crate::limits::LARGE_NODES + 1
        {
            rows.push(Row::new(rows.len() + 1, [format!("POINT ({piece})")]));
        } else if !["POINT", "MULTIPOINT", "GEOMETRYCOLLECTION", "SRID"].contains(&word.as_str()) {
            return None;
        }
    }
    is_wkt.then(|| Ok(Points { sheet: Sheet::of(rows), format: "WKT", others: 0 }))
}
